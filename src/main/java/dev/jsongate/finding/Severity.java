package dev.jsongate.finding;

/** How serious a finding is. */
public enum Severity {
  ERROR,
  WARNING
}
