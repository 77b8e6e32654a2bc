package dev.jsongate.schema.lint;

import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Spelling;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.Subschema;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

final class UndeclaredRequired implements CrossFileRule {
  private static final Rule RULE =
      Rule.warning(
              Family.SCHEMA_LINT,
              "undeclared-required",
              "A `required` name that is declared nowhere, in a schema of an API description that"
                  + " declares other properties.")
          .withSample(
              "a.yaml",
              SchemaLinter.inDescription("{required: [nmae], properties: {name: {}}}"),
              SchemaLinter.inDescription("{required: [name], properties: {name: {}}}"));
  private static final int DEEPEST_PROPERTY = 3;

  /** A schema that applies another: to the same value, to a property, or to its items. */
  private record User(Subschema schema, Keyword keyword, String name) {}

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public List<Finding> check(List<Subschema> all) {
    List<Subschema> suspects = all.stream().filter(UndeclaredRequired::isSuspect).toList();
    Map<Subschema, List<User>> users = suspects.isEmpty() ? Map.of() : usersOf(all);
    List<Finding> findings = new ArrayList<>();
    for (Subschema schema : suspects) {
      Set<Subschema> context = describingSameValue(schema, users, 0);
      MergedView view = MergedView.of(List.copyOf(context));
      Set<String> declared = new LinkedHashSet<>(view.names(Keyword.PROPERTIES));
      if (declared.isEmpty() || context.stream().anyMatch(UndeclaredRequired::saysMoreOfOthers)) {
        continue;
      }
      for (JsonValue name : ((JsonObject) schema.node()).itemsOf("required")) {
        if (!declared.contains(Values.text(name))) {
          findings.add(finding(schema, name, declared));
        }
      }
    }
    return findings;
  }

  private static boolean isSuspect(Subschema schema) {
    Clause required = schema.clause(Keyword.REQUIRED);
    return required != null
        && schema.resource().dialect().isApi()
        && !schema.named(Keyword.PROPERTIES).keySet().containsAll(required.names());
  }

  /** Then the name may be declared in another way, or other rules report it. */
  private static boolean saysMoreOfOthers(Subschema schema) {
    Subschema others = schema.child(Keyword.ADDITIONAL_PROPERTIES);
    return (others != null && !others.isTrue())
        || schema.clause(Keyword.PATTERN_PROPERTIES) != null
        || schema.clause(Keyword.UNEVALUATED_PROPERTIES) != null
        || !schema.linkErrors().isEmpty()
        || (schema.note("properties") == null
            && schema.node() instanceof JsonObject written
            && written.closestKey("properties").isPresent());
  }

  private static Map<Subschema, List<User>> usersOf(List<Subschema> all) {
    Map<Subschema, List<User>> users = new HashMap<>();
    BiConsumer<Subschema, User> add =
        (used, user) -> users.computeIfAbsent(used, key -> new ArrayList<>(1)).add(user);
    for (Subschema schema : all) {
      for (Clause clause : schema.clauses()) {
        Keyword keyword = clause.keyword();
        if (keyword == Keyword.PROPERTIES) {
          clause.named().forEach((name, used) -> add.accept(used, new User(schema, keyword, name)));
        } else if (keyword.isInPlace() || keyword == Keyword.NOT || keyword == Keyword.ITEMS) {
          clause.schemas().forEach(used -> add.accept(used, new User(schema, keyword, "")));
        }
      }
    }
    return users;
  }

  /** The schema, those that include it, and all that these include, wherever it is used. */
  private static Set<Subschema> describingSameValue(
      Subschema schema, Map<Subschema, List<User>> users, int depth) {
    Set<Subschema> found = new LinkedHashSet<>();
    Set<Subschema> seen = new HashSet<>(List.of(schema));
    for (Deque<Subschema> pending = new ArrayDeque<>(seen); !pending.isEmpty(); ) {
      Subschema next = pending.remove();
      found.addAll(next.inPlace());
      for (User user : users.getOrDefault(next, List.of())) {
        if (user.keyword() != Keyword.PROPERTIES && user.keyword() != Keyword.ITEMS) {
          if (seen.add(user.schema())) {
            pending.add(user.schema());
          }
        } else if (depth < DEEPEST_PROPERTY && next.clause(Keyword.REF) == null) {
          for (Subschema outer : describingSameValue(user.schema(), users, depth + 1)) {
            Subschema same =
                user.keyword() == Keyword.ITEMS
                    ? outer.child(Keyword.ITEMS)
                    : outer.named(Keyword.PROPERTIES).get(user.name());
            found.addAll(same == null ? List.of() : same.inPlace());
          }
        }
      }
    }
    return found;
  }

  private static Finding finding(Subschema schema, JsonValue name, Set<String> declared) {
    String text = Values.text(name);
    return RULE.at(schema.span(name), Words.quote(text) + " is required, but is declared nowhere")
        .withHelp(
            Spelling.closest(text, declared)
                .map(Spelling::didYouMean)
                .orElse("add it to properties, or remove it from required"));
  }
}
