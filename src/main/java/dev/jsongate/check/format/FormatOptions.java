package dev.jsongate.check.format;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * The options of {@code <format>}. An option that is not set is null.
 *
 * @param optionalFinalNewline whether {@code .editorconfig} lets a file end without a line break
 */
public record FormatOptions(
    @Nullable Style style,
    @Nullable Indent indent,
    @Nullable Integer width,
    @Nullable LineEnding lineEnding,
    @Nullable Boolean sortKeys,
    @Nullable Boolean round,
    boolean optionalFinalNewline) {
  public static final FormatOptions NONE = of(null);

  public static FormatOptions of(@Nullable Style style) {
    return new FormatOptions(style, null, null, null, null, null, false);
  }

  /** These options, with the other's values for those that are not set. */
  public FormatOptions or(FormatOptions other) {
    return new FormatOptions(
        style != null ? style : other.style,
        indent != null ? indent : other.indent,
        width != null ? width : other.width,
        lineEnding != null ? lineEnding : other.lineEnding,
        sortKeys != null ? sortKeys : other.sortKeys,
        round != null ? round : other.round,
        optionalFinalNewline || other.optionalFinalNewline);
  }

  /** The format for a file, with defaults for the options that are not set. */
  public ResolvedFormat resolve() {
    return new ResolvedFormat(
        requireNonNullElse(style, Style.EXPANDED),
        requireNonNullElse(indent, Indent.DEFAULT),
        requireNonNullElse(width, 80),
        requireNonNullElse(lineEnding, LineEnding.KEEP),
        requireNonNullElse(sortKeys, false),
        requireNonNullElse(round, false),
        optionalFinalNewline);
  }
}
