package dev.jsongate.schema;

import java.util.Arrays;
import java.util.Optional;
import java.net.URI;
import java.util.UUID;
import dev.jsongate.finding.Words;

/** The formats that the drafts define. Each is asserted in every draft. */
public enum StringFormat {
  DATE_TIME("2026-01-31T09:30:00Z"),
  DATE("2026-01-31"),
  TIME("09:30:00Z"),
  DURATION("P1DT12H"),
  EMAIL("name@example.com"),
  IDN_EMAIL("name@example.com"),
  HOSTNAME("example.com"),
  IDN_HOSTNAME("example.com"),
  IPV4("192.0.2.1"),
  IPV6("2001:db8::1"),
  URI("https://example.com/a"),
  URI_REFERENCE("../a"),
  IRI("https://example.com/a"),
  IRI_REFERENCE("../a"),
  URI_TEMPLATE("/users/{id}"),
  UUID("123e4567-e89b-42d3-a456-426614174000"),
  JSON_POINTER("/a/0"),
  RELATIVE_JSON_POINTER("1/a"),
  REGEX("^[a-z]+$");

  private final String example;
  private final String label = Words.of(this);

  StringFormat(String example) {
    this.example = example;
  }

  public static Optional<StringFormat> named(String name) {
    return Arrays.stream(values()).filter(format -> format.label.equals(name)).findFirst();
  }

  public String label() {
    return label;
  }

  public String example() {
    return example;
  }
}
