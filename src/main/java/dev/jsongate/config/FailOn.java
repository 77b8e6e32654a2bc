package dev.jsongate.config;

/** The lightest finding that fails the build. */
public enum FailOn {
  ERROR,
  WARNING,
  NEVER;

  public boolean fails(long errors, long warnings) {
    return this != NEVER && (errors > 0 || (this == WARNING && warnings > 0));
  }
}
