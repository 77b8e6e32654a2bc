package dev.jsongate.check.spring;

import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the values that Spring Boot can't use. */
record ValueCheck(Metadata metadata) {
  /** They are typed as booleans, but any value other than false turns them on. */
  private static final Set<String> SWITCHES = Set.of("debug", "trace");

  /** Spring Cloud and Jasypt decrypt these before they are converted. */
  private static final Pattern ENCRYPTED = Pattern.compile("\\{cipher}|ENC\\(");

  private static final Pattern LATE_COMMENT = Pattern.compile("\\s(?:#|//)");

  Optional<Finding> check(Entry entry) {
    JsonValue value = entry.value();
    if (!(value instanceof JsonString string)) {
      return checkType(entry, value, false);
    }
    if (Placeholders.hasUnclosed(string.value())) {
      return Optional.of(
          entry
              .atValue(
                  SpringRules.UNCLOSED_PLACEHOLDER,
                  "a placeholder in this value is never closed, so Spring Boot takes it as text")
              .withHelp("add the missing }"));
    }
    String text = Placeholders.withDefaults(string.value());
    return text == null
            || entry.document().isPlaceholder(value)
            || ENCRYPTED.matcher(text).lookingAt()
        ? Optional.empty()
        : checkType(entry, JsonString.of(text), !text.equals(string.value()));
  }

  /** A value that any library with this key accepts is right. */
  private Optional<Finding> checkType(Entry entry, JsonValue value, boolean isDefault) {
    KnownKey known = metadata.keys().find(entry.key());
    if (known == null || SWITCHES.contains(entry.key().id())) {
      return Optional.empty();
    }
    Key below = entry.key().from(known.key().size());
    Rejection rejection = null;
    for (Property property : known.bound()) {
      // Metadata that is written by hand often adds only a description.
      if (!property.type().isEmpty()) {
        rejection = rejectionBy(property, below, value);
        if (rejection == null) {
          break;
        }
      }
    }
    return Optional.ofNullable(rejection).map(found -> found.finding(entry, isDefault));
  }

  private @Nullable Rejection rejectionBy(Property property, Key below, JsonValue value) {
    String itemType = property.itemType();
    boolean isItem = itemType != null && below.size() == 1 && below.parts().get(0).isIndex();
    Conversion conversion =
        below.size() == 0 || isItem
            ? metadata.conversionTo(itemType != null ? itemType : property.type())
            : null;
    if (conversion == null) {
      return null;
    }
    List<? extends JsonValue> values =
        itemType != null && !isItem && value instanceof JsonString list
            ? Arrays.stream(list.value().split(",", -1))
                .map(item -> JsonString.of(item.trim()))
                .toList()
            : List.of(value);
    return values.stream()
        .filter(item -> !conversion.accepts(item) && !property.hints().contains(Values.text(item)))
        .map(item -> new Rejection(conversion, item))
        .findFirst()
        .orElse(null);
  }

  private record Rejection(Conversion conversion, JsonValue value) {
    Finding finding(Entry entry, boolean isDefault) {
      String shown =
          value instanceof JsonString string
              ? Words.quote(string.value())
              : Words.shorten(Values.text(value), 40);
      String kind =
          isDefault
              ? "the default "
              : value instanceof JsonString ? "" : "the " + Words.of(value.type()) + " ";
      return entry
          .atValue(
              SpringRules.INCONVERTIBLE_VALUE,
              "Spring Boot can't convert "
                  + kind
                  + shown
                  + " to "
                  + conversion.noun()
                  + " for "
                  + entry.key().quoted())
          .quoting(shown)
          .withHelp(help(Values.text(value)));
    }

    private String help(String text) {
      String beforeComment = LATE_COMMENT.split(text, 2)[0].strip();
      if (!(value instanceof JsonString) || beforeComment.isEmpty()) {
        return conversion.help().apply(text);
      } else if (accepts(text.strip())) {
        return "remove the spaces around the value";
      } else if (accepts(beforeComment)) {
        return "the comment is a part of the value; put it on a line of its own";
      }
      return accepts(text.replaceAll("^[\"']|[\"']$", ""))
          ? "the quotes are a part of the value; remove them"
          : conversion.help().apply(text);
    }

    private boolean accepts(String text) {
      return conversion.accepts(JsonString.of(text));
    }
  }
}
