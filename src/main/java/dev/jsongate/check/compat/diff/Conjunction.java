package dev.jsongate.check.compat.diff;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.document.tree.Member;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.Subschema;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that one version asks of a value, through references and {@code allOf}. Moving a keyword from
 * one of these subschemas to another is no edit.
 *
 * @param parts the roots and all that must hold with them, nearest first
 */
record Conjunction(List<Subschema> roots, List<Subschema> parts) implements MergedView {

  static Conjunction of(List<Subschema> roots) {
    return new Conjunction(roots, MergedView.always(roots).parts());
  }

  List<Constraint> constraints() {
    List<Constraint> all = new ArrayList<>();
    for (Subschema owner : parts) {
      for (Clause clause : owner.clauses()) {
        if (!clause.keyword().isConjunct()) {
          all.addAll(Constraint.of(owner, clause));
        }
      }
    }
    return all;
  }

  List<Subschema> ownersOf(Keyword keyword) {
    return parts.stream().filter(owner -> owner.clause(keyword) != null).toList();
  }

  /** Whether a keyword's meaning may depend on which of several owners has it. */
  boolean isLayered() {
    return has(Constraint::dependsOnSiblings)
        && parts.stream()
                .filter(
                    owner ->
                        owner.clauses().stream().anyMatch(clause -> !clause.keyword().isConjunct()))
                .count()
            > 1;
  }

  /** The nearest use of an annotation, as a constraint of its owner. */
  @Nullable Constraint annotation(String name) {
    Keyword keyword = requireNonNullElse(Keyword.named(name), Keyword.CUSTOM);
    for (Subschema owner : parts) {
      Member member = owner.member(name);
      if (member != null) {
        return new Constraint(
            owner,
            SchemaBuilder.clause(keyword, member),
            keyword == Keyword.CUSTOM ? name : "",
            null);
      }
    }
    return null;
  }
}
