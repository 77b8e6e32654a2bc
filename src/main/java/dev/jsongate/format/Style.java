package dev.jsongate.format;

/** The forms that a file can be held to. */
public enum Style {
  /** The layout of {@code JSON.stringify(value, null, indent)}. */
  EXPANDED,
  /** Prettier's layout: what fits on a line stays on it. */
  FIT,
  MINIFIED,
  /** RFC 8785. */
  JCS
}
