package dev.jsongate.finding;

/** What a rule is set to. */
public enum Level {
  ERROR,
  WARNING,
  OFF;

  public Severity severity() {
    return this == ERROR ? Severity.ERROR : Severity.WARNING;
  }
}
