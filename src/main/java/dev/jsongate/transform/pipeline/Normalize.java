package dev.jsongate.transform.pipeline;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Spelling;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.transform.TransformRules;
import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonNull;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import dev.jsongate.tree.Values;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives the records of an array the same keys.
 *
 * @param declared the properties of the schema, if there is one
 */
record Normalize(
    @Nullable Set<String> declared,
    boolean intersect,
    JsonValue fill,
    Extras extras,
    String extrasKey,
    List<String> required,
    boolean sortKeys)
    implements Rewrite {
  /** What becomes of the keys that the shape lacks. */
  enum Extras {
    DROP,
    KEEP,
    MOVE
  }

  static Normalize of(Options options) {
    Subschema schema = options.schema();
    Set<String> declared = schema == null ? null : propertiesOf(schema);
    if (declared != null && declared.isEmpty()) {
      options.reject(
          requireNonNull(options.object().get("schema")),
          "this schema names no properties, so it gives no shape");
    }
    if (options.object().has("schema") && options.object().has("keys")) {
      options.reject(
          requireNonNull(options.object().get("keys")),
          "the shape comes from the schema or from the keys, not from both");
    }
    return new Normalize(
        declared,
        options.text("keys", "union").equals("intersection"),
        requireNonNullElse(options.object().get("fill"), JsonNull.MADE),
        options.choice("extras", Extras.DROP),
        options.text("extrasKey", "extras"),
        options.strings("required").stream().map(JsonString::value).toList(),
        options.flag("sortKeys", false));
  }

  /** The schema may be that of a record, or of the array. */
  private static Set<String> propertiesOf(Subschema schema) {
    Set<String> names = new LinkedHashSet<>();
    schema
        .reach(
            keyword -> (keyword.isInPlace() && keyword != Keyword.IF) || keyword == Keyword.ITEMS)
        .forEach(part -> names.addAll(part.named(Keyword.PROPERTIES).keySet()));
    return names;
  }

  @Override
  public Reach reach() {
    return Reach.RECORDS;
  }

  @Override
  public boolean comparesRecords() {
    return declared == null;
  }

  @Override
  public JsonValue apply(JsonValue value, Work work) {
    if (!(value instanceof JsonArray) && (declared == null || !(value instanceof JsonObject))) {
      work.report(
          work.at(
                  TransformRules.WRONG_SHAPE,
                  value,
                  "normalize needs an array of records, but this is " + value.type().phrase())
              .withHelp("name the array in paths, as in $.items"));
      return value;
    }
    Set<String> shape = declared != null ? declared : shapeOf(Values.children(value));
    return Trees.eachItem(
        value,
        item ->
            item instanceof JsonObject record ? reshape(record, shape, work) : refuse(item, work));
  }

  private Set<String> shapeOf(List<JsonValue> items) {
    List<JsonObject> records =
        items.stream().filter(JsonObject.class::isInstance).map(JsonObject.class::cast).toList();
    Set<String> keys = new LinkedHashSet<>();
    records.forEach(record -> record.members().forEach(member -> keys.add(member.name())));
    if (intersect) {
      records.forEach(record -> keys.removeIf(key -> !record.has(key)));
    }
    return keys;
  }

  private static JsonValue refuse(JsonValue item, Work work) {
    work.report(
        work.at(
                TransformRules.WRONG_SHAPE,
                item,
                "normalize needs a record, but this is " + item.type().phrase())
            .withHelp("make it an object, or drop it in an earlier step"));
    return item;
  }

  private JsonObject reshape(JsonObject record, Set<String> shape, Work work) {
    required.stream()
        .filter(key -> !record.has(key))
        .forEach(key -> work.report(missing(key, record, work)));
    work.grow(Math.max(0, shape.size() - record.size()), record);
    Fields fields = new Fields(record, work);
    shape.forEach(
        key ->
            fields.add(
                requireNonNullElseGet(record.member(key), () -> Trees.field(key, fill, record))));
    List<Member> others =
        record.distinctMembers().stream().filter(member -> !shape.contains(member.name())).toList();
    if (extras == Extras.KEEP) {
      others.forEach(fields::add);
    } else if (extras == Extras.MOVE) {
      fields.add(
          new Member(
              extrasKey, record.start(), record.end(), sorted(Trees.object(others, record))));
    }
    return sorted(fields.build());
  }

  private static Finding missing(String key, JsonObject record, Work work) {
    return work.at(
            TransformRules.MISSING_KEY,
            record,
            "this record lacks the required key " + Words.quote(key))
        .withSubject(key)
        .withHelp(
            Spelling.closest(key, record.members().stream().map(Member::name).toList())
                .map(near -> "is " + Words.quote(near) + " meant to be it?")
                .orElse("add it, or give it a default in an earlier map step"));
  }

  private JsonObject sorted(JsonObject object) {
    return sortKeys
        ? Trees.object(
            object.members().stream().sorted(Comparator.comparing(Member::name)).toList(), object)
        : object;
  }
}
