package dev.jsongate.schema.explain;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.jsongate.finding.Spelling;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Declarations;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.StringFormat;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonBoolean;
import dev.jsongate.tree.JsonNull;
import dev.jsongate.tree.JsonNumber;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.JsonWriter;
import dev.jsongate.tree.Pointers;
import dev.jsongate.tree.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words the help for a violation: a likely remedy, then what the schema's author has to say. */
public final class Advice {
  private static final int LONGEST_DESCRIPTION = 240;

  private Advice() {}

  public static @Nullable String of(Violation violation) {
    List<String> parts =
        Stream.of(remedy(violation), authorsMessage(violation), description(violation))
            .filter(Objects::nonNull)
            .toList();
    StringBuilder help = new StringBuilder();
    for (String part : parts) {
      help.append(
              help.isEmpty() ? "" : ".?!".indexOf(help.charAt(help.length() - 1)) >= 0 ? " " : ". ")
          .append(part);
    }
    return help.isEmpty() ? null : help.toString();
  }

  private static @Nullable String remedy(Violation violation) {
    String forApi = ApiAdvice.of(violation);
    if (forApi != null) {
      return forApi;
    }
    Violation.Detail detail = violation.detail();
    if (detail instanceof Violation.Unwanted unwanted) {
      return unwanted.meant() != null
          ? Spelling.didYouMean(unwanted.meant())
          : forUnwanted(violation);
    }
    if (detail instanceof Violation.BadName bad) {
      return remedy(bad.reasons().get(0));
    }
    if (detail instanceof Violation.NoneMatch none) {
      return forAlternatives(violation, none);
    }
    if (detail instanceof Violation.Missing missing) {
      return forMissing(violation.place().whole(), missing.name());
    }
    if (!violation.allowed().isEmpty()) {
      return forListed(violation.place().value(), violation.allowed());
    }
    Clause clause = requireNonNull(violation.clause());
    return switch (clause.keyword()) {
      case TYPE -> forType(violation.place().value(), clause.names());
      case FORMAT ->
          "write it like " + Words.quote(StringFormat.named(clause.text()).orElseThrow().example());
      case UNIQUE_ITEMS -> "remove one of the two";
      case ONE_OF ->
          "remove or add a property so that only one matches; if several may, the schema needs"
              + " anyOf";
      default -> null;
    };
  }

  private static String forMissing(Subschema ofObject, String name) {
    List<JsonValue> values =
        ofObject.inPlace().stream()
            .flatMap(part -> Declarations.fixedValues(part, name).stream())
            .toList();
    if (!values.isEmpty()) {
      return "add it, as "
          + Words.series(Expectations.literals(values).stream().distinct().toList(), "or");
    }
    return Declarations.property(ofObject, name)
        .map(schema -> schema.clause(Keyword.TYPE))
        .filter(Objects::nonNull)
        .findFirst()
        .map(type -> "add it, as " + Expectations.types(type.names()))
        .orElse("add it");
  }

  private static String forUnwanted(Violation violation) {
    Place place = violation.place();
    if (place.parent() == null
        || !(place.parent().value() instanceof JsonObject object)
        || violation.breaks(Keyword.PROPERTIES)) {
      return "remove it";
    }
    Set<String> known =
        violation.breaks(Keyword.ADDITIONAL_PROPERTIES)
            ? violation.schema().named(Keyword.PROPERTIES).keySet()
            : Declarations.names(violation.schema());
    List<String> unused = known.stream().filter(name -> !object.has(name)).toList();
    List<String> allowed = new ArrayList<>(known.stream().map(Words::quote).toList());
    violation
        .schema()
        .named(Keyword.PATTERN_PROPERTIES)
        .keySet()
        .forEach(pattern -> allowed.add("keys that match " + Words.shorten(pattern, 100)));
    return Spelling.closest(place.name(), unused)
        .map(Spelling::didYouMean)
        .orElse(
            allowed.isEmpty() || known.contains(place.name())
                ? "remove it"
                : "remove it. Allowed: " + Words.list(allowed));
  }

  private static @Nullable String forListed(JsonValue value, List<JsonValue> allowed) {
    String all =
        allowed.size() > 1 ? "llowed: " + Words.list(Expectations.literals(allowed)) : null;
    String hint = nearMiss(value, allowed);
    return hint == null
        ? all == null ? null : "a" + all
        : all == null ? hint : hint + (hint.endsWith("?") ? " A" : ". A") + all;
  }

  private static @Nullable String nearMiss(JsonValue value, List<JsonValue> allowed) {
    if (!(value instanceof JsonString string)) {
      return allowed.stream()
              .anyMatch(other -> Values.same(other, JsonString.of(JsonWriter.compact(value))))
          ? "put it in quotes"
          : null;
    }
    if (Expectations.literals(allowed).contains(string.value())) {
      return "drop the quotes";
    }
    List<String> texts =
        allowed.stream()
            .filter(JsonString.class::isInstance)
            .map(other -> ((JsonString) other).value())
            .toList();
    // With one allowed value, the message has said it already.
    return allowed.size() == 1
        ? null
        : Spelling.closest(string.value(), texts).map(Spelling::didYouMean).orElse(null);
  }

  private static @Nullable String forType(JsonValue value, List<String> types) {
    if (value instanceof JsonString string && readsAs(string.value(), types)) {
      return "drop the quotes";
    }
    if (value instanceof JsonNumber number && number.isInteger() && types.contains("integer")) {
      return "in draft 4, an integer is written without a fraction or exponent";
    }
    if (types.contains("string") && (value instanceof JsonNumber || value instanceof JsonBoolean)) {
      return "put it in quotes";
    }
    if (value instanceof JsonString string
        && types.contains("boolean")
        && string.value().matches("(?i)yes|no|on|off")) {
      return "write true or false";
    }
    return types.equals(List.of("array")) && !(value instanceof JsonNull)
        ? "for a list of one, put it in [ ]"
        : null;
  }

  private static boolean readsAs(String text, List<String> types) {
    return (types.contains("integer") && text.matches("-?(0|[1-9]\\d*)"))
        || (types.contains("number") && text.matches("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?"))
        || (types.contains("boolean") && text.matches("true|false"))
        || (types.contains("null") && text.equals("null"));
  }

  private static @Nullable String forAlternatives(Violation violation, Violation.NoneMatch none) {
    if (Messages.isAllAboutPlace(none, violation.place())) {
      JsonValue value = violation.place().value();
      return none.branches().stream()
          .map(branch -> branch.violations().get(0))
          .map(
              wish ->
                  wish.breaks(Keyword.TYPE)
                      ? forType(value, requireNonNull(wish.clause()).names())
                      : nearMiss(value, wish.allowed()))
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    }
    List<Subschema> all = requireNonNull(violation.clause()).schemas();
    return none.branches().stream()
        .limit(6)
        .map(
            branch -> {
              Violation first = branch.violations().get(0);
              String subject =
                  first.place().is(violation.place())
                      ? "it"
                      : Pointers.show(first.place().pointer());
              String more = branch.violations().size() > 1 ? ", and more" : "";
              return "for "
                  + Messages.label(branch.schema(), all)
                  + ", "
                  + subject
                  + " must "
                  + Messages.expectation(first)
                  + more;
            })
        .collect(joining("; "));
  }

  /** The {@code errorMessage} of ajv-errors, as a string or by keyword, or its like in VS Code. */
  private static @Nullable String authorsMessage(Violation violation) {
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
    Place parent = violation.place().parent();
    JsonValue fromParent =
        parent == null
            ? null
            : Pointers.step(
                Pointers.step(parent.whole().note("errorMessage"), "properties"),
                violation.place().name());
    return fromParent instanceof JsonString text ? brief(text.value()) : null;
  }

  private static @Nullable String description(Violation violation) {
    Violation.Detail detail = violation.detail();
    if (detail instanceof Violation.Unwanted || detail instanceof Violation.Duplicate) {
      return null;
    }
    Subschema whole = violation.place().whole();
    Stream<Subschema> describing =
        detail instanceof Violation.Missing missing
            ? Declarations.property(whole, missing.name())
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
        text.strip().split("\\R\\s*\\R", 2)[0].replaceAll("\\s+", " "), LONGEST_DESCRIPTION);
  }
}
