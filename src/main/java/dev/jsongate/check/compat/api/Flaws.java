package dev.jsongate.check.compat.api;

import dev.jsongate.check.compat.diff.Constraint;
import dev.jsongate.check.compat.diff.Edit;
import dev.jsongate.check.compat.diff.Side;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Finding;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.source.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The places at which the schemas of one version are invalid. */
final class Flaws {
  private final Set<Span> spans = new HashSet<>();

  void add(List<Finding> problems) {
    problems.stream().map(Finding::span).filter(Objects::nonNull).forEach(spans::add);
  }

  /** Whether a keyword has no meaning. A list with a repeated value still has one. */
  boolean invalidate(Subschema schema, Clause clause) {
    boolean isList =
        (clause.keyword() == Keyword.ENUM || clause.keyword() == Keyword.REQUIRED)
            && Values.size(clause.value()) > 0;
    return !isList
        && clause.keyword().holds() == Keyword.Holds.ASSERTION
        && isWithin(schema, clause.source());
  }

  /** Whether nobody can tell what this version meant where an edit of it stands. */
  boolean concern(Edit edit) {
    return !spans.isEmpty()
        && edit.node().in(Side.OLD).conjuncts().stream()
            .anyMatch(part -> isBehindDeadReference(edit, part) || isFixedBy(edit, part));
  }

  private boolean isBehindDeadReference(Edit edit, Subschema part) {
    return edit.in(Side.OLD) == null && isWithin(part, "$ref");
  }

  private boolean isFixedBy(Edit edit, Subschema part) {
    Constraint added = edit.in(Side.NEW);
    if (added == null) {
      return false;
    }
    // The commonest flaw is "required: true" in the property's own schema.
    Subschema property = part.named(Keyword.PROPERTIES).get(edit.key());
    if (edit.keyword() == Keyword.REQUIRED && property != null && property.isMarked("required")) {
      return true;
    }
    return part.clause(edit.keyword()) == null && isWithin(part, added.clause().source().name());
  }

  private boolean isWithin(Subschema schema, String keyword) {
    Member member = schema.member(keyword);
    return member != null && isWithin(schema, member);
  }

  private boolean isWithin(Subschema schema, Member member) {
    Span whole = new Span(schema.span().source(), member.start(), member.value().end());
    return spans.stream().anyMatch(whole::contains);
  }
}
