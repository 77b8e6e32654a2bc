package dev.jsongate.schema.link;

import dev.jsongate.finding.FindingException;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Dialect;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.SchemaRules;
import dev.jsongate.schema.model.StringFormat;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonNumber;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import dev.jsongate.tree.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the keywords of one schema as clauses of draft 2020-12. A keyword whose value has the wrong
 * shape is passed over: the metaschema reports it, and the schema is then not used.
 */
final class ClauseReader {
  private final Subschema schema;
  private final Linker.Links links;
  private final Dialect dialect;
  private final boolean assertFormats;

  ClauseReader(Subschema schema, Linker.Links links, boolean assertFormats) {
    this.schema = schema;
    this.links = links;
    this.dialect = schema.resource().dialect();
    this.assertFormats = assertFormats || dialect.assertsFormat();
  }

  void read() {
    if (!(schema.node() instanceof JsonObject object)) {
      return;
    }
    boolean onlyRef = dialect.draft().refStandsAlone() && object.has("$ref");
    for (Member member : object.distinctMembers()) {
      Keyword keyword = dialect.keyword(member.name());
      if (keyword != null && keyword.constrains() && (!onlyRef || keyword == Keyword.REF)) {
        LoadFailure.attempt(() -> read(keyword, member, object)).reportTo(schema.problems);
      }
    }
  }

  private Subschema read(Keyword keyword, Member member, JsonObject object) {
    JsonValue value = member.value();
    switch (keyword) {
      case REF, DYNAMIC_REF, RECURSIVE_REF -> {
        if (value instanceof JsonString reference) {
          schema.add(
              new Clause(
                  keyword, member, value, List.of(links.reference(keyword, reference)), Map.of()));
        }
      }
      case ITEMS -> applicator(value instanceof JsonArray ? Keyword.PREFIX_ITEMS : keyword, member);
      case ADDITIONAL_ITEMS ->
          applicatorIf(object.get("items") instanceof JsonArray, Keyword.ITEMS, member);
      case THEN, ELSE -> applicatorIf(object.has("if"), keyword, member);
      case DEPENDENCIES -> dependencies(member, object);
      case MINIMUM ->
          bound(object.isTrue("exclusiveMinimum") ? Keyword.EXCLUSIVE_MINIMUM : keyword, member);
      case MAXIMUM ->
          bound(object.isTrue("exclusiveMaximum") ? Keyword.EXCLUSIVE_MAXIMUM : keyword, member);
      case TYPE -> type(member, object);
      default -> {
        if (keyword.holds() == Keyword.Holds.ASSERTION) {
          assertion(keyword, member, object);
        } else {
          applicator(keyword, member);
        }
      }
    }
    return schema;
  }

  private void assertion(Keyword keyword, Member member, JsonObject object) {
    JsonValue value = member.value();
    if (keyword == Keyword.PATTERN && value instanceof JsonString pattern) {
      schema.add(links.pattern(pattern));
    }
    boolean asserts =
        switch (keyword) {
          case CONST -> true;
          case ENUM -> value instanceof JsonArray;
          case PATTERN -> value instanceof JsonString;
          case FORMAT ->
              assertFormats
                  && value instanceof JsonString name
                  && StringFormat.named(name.value()).isPresent();
          case UNIQUE_ITEMS -> object.isTrue(member.name());
          case REQUIRED -> isNames(value);
          case DEPENDENT_REQUIRED ->
              value instanceof JsonObject
                  && Values.children(value).stream().allMatch(ClauseReader::isNames);
          case MIN_CONTAINS, MAX_CONTAINS -> isNumber(value) && object.has("contains");
          default -> isNumber(value);
        };
    if (asserts) {
      merge(new Clause(keyword, member, value, List.of(), Map.of()));
    }
  }

  private void bound(Keyword keyword, Member member) {
    if (isNumber(member.value())) {
      schema.add(new Clause(keyword, member, member.value(), List.of(), Map.of()));
    }
  }

  private void type(Member member, JsonObject object) {
    JsonValue value = member.value();
    if (value instanceof JsonString
        && dialect.flavour() == Dialect.Flavour.OPENAPI_3_0
        && object.isTrue("nullable")) {
      value = JsonArray.of(List.of(value, JsonString.of("null")));
    }
    if (value instanceof JsonString || isNames(value)) {
      schema.add(new Clause(Keyword.TYPE, member, value, List.of(), Map.of()));
    }
  }

  /** Splits the old keyword into the two that replaced it. */
  private void dependencies(Member member, JsonObject object) {
    Map<Boolean, List<Member>> byKind =
        object.membersOf(member.name()).stream()
            .collect(Collectors.partitioningBy(entry -> entry.value() instanceof JsonArray));
    byKind.forEach(
        (names, entries) -> {
          Member part =
              new Member(
                  member.name(),
                  member.start(),
                  member.keyEnd(),
                  new JsonObject(entries, member.value().start(), member.value().end()));
          if (!entries.isEmpty()) {
            read(names ? Keyword.DEPENDENT_REQUIRED : Keyword.DEPENDENT_SCHEMAS, part, object);
          }
        });
  }

  private void applicatorIf(boolean applies, Keyword keyword, Member member) {
    if (applies) {
      applicator(keyword, member);
    }
  }

  private void applicator(Keyword keyword, Member member) {
    JsonValue value = member.value();
    if (keyword.holds() == Keyword.Holds.MAP && value instanceof JsonObject entries) {
      Map<String, Subschema> named = new LinkedHashMap<>();
      for (Member entry : entries.distinctMembers()) {
        if (keyword == Keyword.PATTERN_PROPERTIES) {
          schema.add(links.pattern(entry.key()));
        }
        named.put(entry.name(), links.child(entry.value()));
      }
      merge(new Clause(keyword, member, value, List.copyOf(named.values()), named));
    } else if (keyword.holds()
        == (value instanceof JsonArray ? Keyword.Holds.LIST : Keyword.Holds.ONE)) {
      List<JsonValue> nodes = value instanceof JsonArray list ? list.items() : List.of(value);
      schema.add(
          new Clause(keyword, member, value, nodes.stream().map(links::child).toList(), Map.of()));
    }
  }

  /**
   * Adds a clause. A schema with {@code dependencies} and its successors too keeps the entries of
   * both.
   */
  private void merge(Clause clause) {
    Clause earlier = schema.clause(clause.keyword());
    if (earlier == null) {
      schema.add(clause);
      return;
    }
    List<Member> entries =
        Stream.of(earlier, clause)
            .flatMap(each -> ((JsonObject) each.value()).members().stream())
            .toList();
    Map<String, Subschema> named = new LinkedHashMap<>(earlier.named());
    named.putAll(clause.named());
    JsonObject both = JsonObject.of(entries);
    if (both.distinctMembers().size() < entries.size()) {
      throw new FindingException(
          SchemaRules.INVALID
              .at(
                  schema.span(clause),
                  "one property is named under both dependencies and "
                      + clause.keyword().spelling())
              .withHelp("move it to " + clause.keyword().spelling()));
    }
    schema.add(
        new Clause(clause.keyword(), clause.source(), both, List.copyOf(named.values()), named));
  }

  private static boolean isNumber(JsonValue value) {
    return value instanceof JsonNumber number && number.isFinite();
  }

  private static boolean isNames(JsonValue value) {
    return value instanceof JsonArray list
        && list.items().stream().allMatch(JsonString.class::isInstance);
  }
}
