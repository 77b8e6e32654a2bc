package dev.jsongate.schema.model;

/**
 * How schemas are read.
 *
 * @param draft the draft of a schema with no {@code $schema}
 */
public record SchemaOptions(Draft draft, boolean assertFormats) {
  public static final SchemaOptions DEFAULTS = new SchemaOptions(Draft.DRAFT_2020_12, true);
}
