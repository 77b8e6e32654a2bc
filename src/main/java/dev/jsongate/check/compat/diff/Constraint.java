package dev.jsongate.check.compat.diff;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The smallest piece of a subschema that can be edited: a keyword, or one entry of a keyword, such
 * as a required name, a property or an alternative. A {@code oneOf} also has a constraint without a
 * child, which says that its alternatives exclude each other.
 *
 * @param key the entry's name, pattern or index; a custom keyword's name; empty for a whole
 *     standard keyword
 */
public record Constraint(Subschema owner, Clause clause, String key, @Nullable Subschema child) {

  static List<Constraint> of(Subschema owner, Clause clause) {
    List<Constraint> all = new ArrayList<>();
    Keyword keyword = clause.keyword();
    if (keyword == Keyword.REQUIRED || keyword == Keyword.DEPENDENT_REQUIRED) {
      (keyword == Keyword.REQUIRED ? clause.names() : clause.dependents().keySet())
          .forEach(name -> all.add(new Constraint(owner, clause, name, null)));
    } else if (keyword.holds() == Keyword.Holds.MAP) {
      clause.named().forEach((name, child) -> all.add(new Constraint(owner, clause, name, child)));
    } else if (keyword.holds() == Keyword.Holds.LIST) {
      for (Subschema child : clause.schemas()) {
        all.add(new Constraint(owner, clause, Integer.toString(all.size()), child));
      }
    } else if (keyword == Keyword.CUSTOM) {
      all.add(new Constraint(owner, clause, clause.name(), null));
    } else {
      all.add(
          new Constraint(owner, clause, "", clause.schemas().isEmpty() ? null : clause.schema()));
    }
    if (keyword == Keyword.ONE_OF) {
      all.add(new Constraint(owner, clause, "", null));
    }
    return all;
  }

  public Keyword keyword() {
    return clause.keyword();
  }

  /** Its subschema, if its keyword is one that has subschemas. */
  public Subschema schema() {
    return requireNonNull(child);
  }

  /** What it asserts, if its keyword is an assertion. */
  public JsonValue value() {
    return switch (keyword()) {
      case REQUIRED -> JsonString.of(key);
      case DEPENDENT_REQUIRED -> requireNonNull(entry()).value();
      default -> clause.value();
    };
  }

  /** Where it is written. An entry of a list of names stands at its keyword. */
  Span span() {
    if (child != null && keyword().holds() == Keyword.Holds.LIST) {
      return child.span();
    }
    Member entry = keyword().holds() == Keyword.Holds.MAP ? entry() : null;
    return entry == null ? owner.span(clause) : owner.span(entry.key());
  }

  private @Nullable Member entry() {
    return clause.value() instanceof JsonObject entries ? entries.member(key) : null;
  }

  Constraint withChild(Subschema other) {
    return new Constraint(owner, clause, key, other);
  }

  static boolean isUnevaluated(Keyword keyword) {
    return keyword == Keyword.UNEVALUATED_ITEMS || keyword == Keyword.UNEVALUATED_PROPERTIES;
  }

  /** Whether the keyword's meaning depends on the keywords beside it. */
  static boolean dependsOnSiblings(Keyword keyword) {
    return switch (keyword) {
      case THEN, ELSE, MIN_CONTAINS, MAX_CONTAINS, ITEMS, ADDITIONAL_PROPERTIES -> true;
      default -> isUnevaluated(keyword);
    };
  }
}
