package dev.jsongate.check.compat.api;

import static java.util.stream.Collectors.toSet;

import dev.jsongate.check.apispec.model.ApiParameter;
import dev.jsongate.check.compat.diff.Choices;
import dev.jsongate.check.compat.diff.DocumentPlace;
import dev.jsongate.check.compat.diff.SchemaBuilder;
import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonBoolean;
import dev.jsongate.document.tree.JsonNumber;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonType;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.JsonWriter;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.pattern.EcmaPattern;
import dev.jsongate.schema.prover.Prover;
import dev.jsongate.schema.prover.SearchResult;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A value that is sent as text: a parameter, a header, or a form. Text has no types, so the other
 * version may read {@code 7} as a number, as a string, or as a list of one item.
 *
 * @param parameter what has the value; null for a form
 */
record WireText(Prover prover, @Nullable ApiParameter parameter) {
  /** Texts and lists are looked for in the value, in its members, and in their items. */
  private static final int DEEPEST = 3;

  /** Integers with more digits than a long has are not told apart. */
  private static final int MOST_DIGITS = 19;

  private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9][0-9]{0,99})(\\.[0-9]{1,99})?");

  /** The values that can't be sent, and those whose text the rejecting schema accepts. */
  Subschema excused(Subschema accepting, Subschema rejecting) {
    Subschema none = ofType("null", rejecting);
    List<Subschema> excused =
        new ArrayList<>(List.of(none, widened(List.of(accepting), rejecting, 0)));
    excused.add(SchemaBuilder.combine(ofType("array", rejecting), Keyword.CONTAINS, List.of(none)));
    if (parameter == null) {
      Subschema withoutNull = SchemaBuilder.at(List.of(DocumentPlace.ANY), not(none));
      excused.add(SchemaBuilder.allOf(List.of(ofType("object", rejecting), not(withoutNull))));
    } else if (parameter.isInPath()) {
      excused.add(constant(JsonString.of(""), rejecting));
    }
    if (parameter != null
        && (parameter.isInPath() || (parameter.required() && parameter.explode()))) {
      // An empty list leaves nothing to send.
      excused.add(constant(JsonArray.of(List.of()), rejecting));
    }
    return SchemaBuilder.anyOf(excused);
  }

  /** The rejecting schema, and the values of the senders' types that it accepts as text. */
  private Subschema widened(List<Subschema> senders, Subschema rejecting, int depth) {
    if (senders.isEmpty() || depth == DEEPEST) {
      return rejecting;
    }
    List<Subschema> readings = new ArrayList<>(List.of(rejecting));
    Set<JsonType> sent =
        senders.stream().flatMap(sender -> Choices.typesOf(sender).stream()).collect(toSet());
    Set<JsonType> read = Choices.typesOf(rejecting);
    sent.removeAll(read);
    if (!sent.isEmpty()) {
      readings.addAll(scalars(senders, sent, rejecting));
    }
    if (read.contains(JsonType.ARRAY) || read.contains(JsonType.OBJECT)) {
      readings.add(
          SchemaBuilder.allOf(
              rejecting.conjuncts().stream()
                  .map(part -> withWidenedChildren(senders, part, depth))
                  .toList()));
    }
    if (read.contains(JsonType.ARRAY) && !sent.isEmpty()) {
      readings.addAll(onlyItems(senders, rejecting, depth));
    } else if (sent.contains(JsonType.ARRAY)) {
      readings.add(listOfOne(widened(itemsOf(senders), rejecting, depth + 1)));
    }
    return SchemaBuilder.anyOf(readings);
  }

  private Subschema withWidenedChildren(List<Subschema> senders, Subschema part, int depth) {
    Subschema copy = part.isFalse() ? part : SchemaBuilder.emptyAt(part);
    for (Clause clause : part.clauses()) {
      if (clause.keyword() == Keyword.ITEMS) {
        List<Subschema> items = itemsOf(senders);
        SchemaBuilder.combine(
            copy, Keyword.ITEMS, List.of(widened(items, clause.schema(), depth + 1)));
      } else if (clause.keyword() == Keyword.ANY_OF) {
        SchemaBuilder.combine(
            copy,
            Keyword.ANY_OF,
            clause.schemas().stream().map(each -> widened(senders, each, depth + 1)).toList());
      } else if (clause.keyword() == Keyword.PROPERTIES && depth == 0) {
        Map<String, Subschema> named = new LinkedHashMap<>(clause.named());
        named.replaceAll(
            (name, child) ->
                widened(MergedView.possibly(senders).named(Keyword.PROPERTIES, name), child, 1));
        copy.add(
            new Clause(
                Keyword.PROPERTIES,
                clause.source(),
                clause.value(),
                List.copyOf(named.values()),
                named));
      } else if (!clause.keyword().isConjunct()) {
        SchemaBuilder.copy(part, clause, copy);
      }
    }
    return copy;
  }

  private static List<Subschema> itemsOf(List<Subschema> schemas) {
    return MergedView.possibly(schemas).children(Keyword.ITEMS);
  }

  /** The scalars that a list accepts as its only item. Unless it is exploded, commas divide it. */
  private List<Subschema> onlyItems(List<Subschema> senders, Subschema list, int depth) {
    List<Subschema> demands = new ArrayList<>(itemsOf(List.of(list)));
    demands.add(not(SchemaBuilder.anyOf(List.of(ofType("array", list), ofType("object", list)))));
    Subschema item = SchemaBuilder.allOf(demands);
    if (!includes(list, listOfOne(item))) {
      return List.of();
    }
    Subschema accepted = widened(senders, item, depth + 1);
    if (parameter == null || (parameter.explode() && parameter.style().equals("form"))) {
      return List.of(accepted);
    }
    return List.of(SchemaBuilder.allOf(List.of(accepted, not(text("[, |\\t]", list)))));
  }

  /** The scalars of the types that it lacks whose text the schema accepts as another type. */
  private List<Subschema> scalars(
      List<Subschema> senders, Set<JsonType> lacking, Subschema rejecting) {
    List<Subschema> found = new ArrayList<>();
    List<JsonValue> listed =
        new ArrayList<>(
            List.of(
                JsonBoolean.of(true),
                JsonString.of("true"),
                JsonBoolean.of(false),
                JsonString.of("false")));
    senders.forEach(sender -> listed.addAll(listedIn(sender)));
    listedIn(rejecting).forEach(value -> listed.add(otherReading(value)));
    listed.removeIf(
        value ->
            !lacking.contains(value.type()) || !prover.accepts(rejecting, otherReading(value)));
    if (!listed.isEmpty()) {
      found.add(
          SchemaBuilder.asserting(
              SchemaBuilder.emptyAt(rejecting), Keyword.ENUM, JsonArray.of(listed)));
    }
    Set<JsonType> read = Choices.typesOf(rejecting);
    if (lacking.contains(JsonType.NUMBER) && read.contains(JsonType.STRING)) {
      if (includes(rejecting, text("^-?[0-9]+(\\.[0-9]+)?$", rejecting))) {
        found.add(ofType("number", rejecting));
      } else {
        integers(rejecting, "").stream()
            .filter(range -> includes(rejecting, range.texts()))
            .forEach(range -> found.add(range.values()));
      }
    } else if (lacking.contains(JsonType.STRING) && read.contains(JsonType.NUMBER)) {
      integers(rejecting, "0*").stream()
          .filter(range -> includes(rejecting, range.values()))
          .forEach(range -> found.add(range.texts()));
    }
    return found;
  }

  /** Some integers, and the same as strings. */
  private record Integers(Subschema values, Subschema texts) {}

  /** All integers, divided by their sign and their number of digits. */
  private static List<Integers> integers(Subschema at, String padding) {
    List<Integers> all = new ArrayList<>();
    all.add(new Integers(constant(JsonNumber.of(0), at), text("^" + padding + "0$", at)));
    for (int zeros = 0; zeros <= MOST_DIGITS; zeros++) {
      for (String sign : List.of("", "-")) {
        Subschema values = ofType("integer", at);
        String rest = "[0-9]{" + zeros + (zeros < MOST_DIGITS ? "}" : ",}");
        SchemaBuilder.asserting(
            values,
            sign.isEmpty() ? Keyword.MINIMUM : Keyword.MAXIMUM,
            number(sign + "1" + "0".repeat(zeros)));
        if (zeros < MOST_DIGITS) {
          SchemaBuilder.asserting(
              values,
              sign.isEmpty() ? Keyword.MAXIMUM : Keyword.MINIMUM,
              number(sign + "9".repeat(zeros + 1)));
        }
        all.add(new Integers(values, text("^" + sign + padding + "[1-9]" + rest + "$", at)));
      }
    }
    return all;
  }

  private static List<JsonValue> listedIn(Subschema schema) {
    return MergedView.possibly(schema).clauses(Keyword.ENUM, Keyword.CONST).stream()
        .flatMap(clause -> clause.allowed().stream())
        .toList();
  }

  /** The value of another type that has the same text, or else the value itself. */
  private static JsonValue otherReading(JsonValue value) {
    if (value instanceof JsonNumber || value instanceof JsonBoolean) {
      return JsonString.of(JsonWriter.compact(value));
    }
    String text = value instanceof JsonString string ? string.value() : "";
    if (text.equals("true") || text.equals("false")) {
      return JsonBoolean.of(text.equals("true"));
    }
    return NUMBER.matcher(text).matches() ? number(text) : value;
  }

  private boolean includes(Subschema outer, Subschema inner) {
    return prover.search(inner, outer) instanceof SearchResult.Proof;
  }

  private static JsonNumber number(String text) {
    return JsonNumber.of(new BigDecimal(text));
  }

  private static Subschema ofType(String type, Subschema at) {
    return SchemaBuilder.asserting(SchemaBuilder.emptyAt(at), Keyword.TYPE, JsonString.of(type));
  }

  private static Subschema constant(JsonValue value, Subschema at) {
    return SchemaBuilder.asserting(SchemaBuilder.emptyAt(at), Keyword.CONST, value);
  }

  private static Subschema not(Subschema schema) {
    return SchemaBuilder.combine(SchemaBuilder.emptyAt(schema), Keyword.NOT, List.of(schema));
  }

  private static Subschema text(String pattern, Subschema at) {
    Subschema text =
        SchemaBuilder.asserting(ofType("string", at), Keyword.PATTERN, JsonString.of(pattern));
    text.add(EcmaPattern.compile(pattern));
    return text;
  }

  private static Subschema listOfOne(Subschema item) {
    Subschema list = SchemaBuilder.combine(ofType("array", item), Keyword.ITEMS, List.of(item));
    SchemaBuilder.asserting(list, Keyword.MIN_ITEMS, JsonNumber.of(1));
    return SchemaBuilder.asserting(list, Keyword.MAX_ITEMS, JsonNumber.of(1));
  }
}
