package dev.jsongate.compat.prover;

import dev.jsongate.schema.model.Subschema;
import dev.jsongate.source.Edit;
import dev.jsongate.source.Source;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Texts;
import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonNumber;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.JsonWriter;
import dev.jsongate.tree.Member;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Small edits of the kinds that people make to schemas. */
final class SchemaEdits {
  private SchemaEdits() {}

  /**
   * The text of a schema with one keyword of a subschema that it uses changed, dropped or added.
   */
  static String edited(Subschema root, Random random) {
    Source source = root.resource().file().document().source();
    List<Subschema> all =
        root.reach(keyword -> true).stream()
            .filter(
                schema ->
                    schema.span().source().equals(source) && schema.node() instanceof JsonObject)
            .toList();
    Subschema schema = Texts.pick(random, all);
    List<Member> members = new ArrayList<>(((JsonObject) schema.node()).distinctMembers());
    if (schema.clauses().isEmpty() || random.nextInt(3) == 0) {
      String added =
          Texts.pick(
              random,
              List.of(
                  "required: ['added']",
                  "maxLength: 10",
                  "minimum: 1",
                  "minItems: 1",
                  "uniqueItems: true",
                  "additionalProperties: false",
                  "pattern: '^[a-z]+$'",
                  "format: 'uri'",
                  "maxProperties: 3"));
      members.addAll(((JsonObject) Json.value("{" + added + "}")).members());
    } else {
      String name = Texts.pick(random, List.copyOf(schema.clauses())).source().name();
      JsonValue changed = random.nextBoolean() ? changed(schema.note(name), random) : null;
      members.removeIf(member -> member.name().equals(name));
      Optional.ofNullable(changed).ifPresent(value -> members.add(Member.of(name, value)));
    }
    return Edit.apply(
        source.text(),
        List.of(
            new Edit(
                schema.node().start(),
                schema.node().end(),
                JsonWriter.compact(JsonObject.of(JsonObject.of(members).distinctMembers())))));
  }

  private static JsonValue changed(JsonValue value, Random random) {
    if (value instanceof JsonArray array && array.items().size() > 1) {
      return JsonArray.of(withoutOne(array.items(), random));
    }
    if (value instanceof JsonObject object && !object.members().isEmpty()) {
      return JsonObject.of(withoutOne(object.members(), random));
    }
    return value instanceof JsonNumber number
        ? JsonNumber.of(number.decimal().add(BigDecimal.ONE))
        : null;
  }

  private static <T> List<T> withoutOne(List<T> all, Random random) {
    List<T> fewer = new ArrayList<>(all);
    fewer.remove(random.nextInt(all.size()));
    return fewer;
  }
}
