package dev.jsongate.finding;

/** How much a finding weighs. */
public enum Severity {
  ERROR,
  WARNING
}
