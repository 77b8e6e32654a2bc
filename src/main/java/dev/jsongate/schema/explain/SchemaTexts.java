package dev.jsongate.schema.explain;

import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.Subschema;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the texts that a schema's author wrote for a violation: error messages and descriptions.
 */
final class SchemaTexts {
  private static final int LONGEST_DESCRIPTION = 240;
  private static final Pattern BLANK_LINE = Pattern.compile("\\R\\s*\\R");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private SchemaTexts() {}

  /** The {@code errorMessage} of ajv-errors, as a string or by keyword, or VS Code's equivalent. */
  static @Nullable String errorMessage(Violation violation) {
    for (Subschema schema : List.of(violation.schema(), violation.place().whole())) {
      JsonValue message =
          violation.breaks(Keyword.PATTERN) && schema.note("patternErrorMessage") != null
              ? schema.note("patternErrorMessage")
              : schema.note("errorMessage");
      if (message instanceof JsonObject byKeyword && violation.clause() != null) {
        message =
            byKeyword.has(violation.clause().source().name())
                ? byKeyword.get(violation.clause().source().name())
                : byKeyword.get("_");
      }
      if (message instanceof JsonObject byName
          && violation.detail() instanceof Violation.Missing missing) {
        message = byName.get(missing.name());
      }
      if (message instanceof JsonString text) {
        return brief(text.value());
      }
    }
    ReachedValue parent = violation.place().parent();
    JsonValue fromParent =
        parent == null
            ? null
            : Pointers.step(
                Pointers.step(parent.whole().note("errorMessage"), "properties"),
                violation.place().name());
    return fromParent instanceof JsonString text ? brief(text.value()) : null;
  }

  static @Nullable String description(Violation violation) {
    Violation.Detail detail = violation.detail();
    if (detail instanceof Violation.Unwanted || detail instanceof Violation.Duplicate) {
      return null;
    }
    Subschema whole = violation.place().whole();
    Stream<Subschema> describing =
        detail instanceof Violation.Missing missing
            ? MergedView.possibly(whole).property(missing.name()).parts().stream()
            : Stream.concat(whole.conjuncts().stream(), Stream.of(violation.schema()));
    return describing
        .map(schema -> schema.text("description"))
        .filter(text -> text != null && !text.isBlank())
        .findFirst()
        .map(text -> "The schema says: " + brief(text))
        .orElse(null);
  }

  /** The first paragraph, on one line. */
  static String brief(String text) {
    return Words.shorten(
        SPACES.matcher(BLANK_LINE.split(text.strip(), 2)[0]).replaceAll(" "), LONGEST_DESCRIPTION);
  }
}
