package dev.jsongate.schema.model;

import dev.jsongate.extension.Extensions;
import java.util.List;

/**
 * How schemas are read.
 *
 * @param draft the draft of a schema with no {@code $schema}
 * @param keywords further keywords that schema lint accepts; a trailing {@code *} makes a prefix
 */
public record SchemaOptions(
    Draft draft, boolean assertFormats, List<String> keywords, Extensions extensions) {
  public static final SchemaOptions DEFAULTS = new SchemaOptions(Draft.DRAFT_2020_12, true);

  public SchemaOptions(Draft draft, boolean assertFormats) {
    this(draft, assertFormats, List.of(), Extensions.NONE);
  }
}
