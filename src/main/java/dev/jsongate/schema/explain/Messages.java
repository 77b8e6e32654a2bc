package dev.jsongate.schema.explain;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes the message of a violation: what was found, what is expected, and where. */
public final class Messages {
  private Messages() {}

  public static String of(Violation violation) {
    String message = statement(violation);
    return violation.condition() == null ? message : message + reason(violation.condition());
  }

  private static String statement(Violation violation) {
    ReachedValue place = violation.place();
    String subject = place.shown();
    Violation.Detail detail = violation.detail();
    if (detail instanceof Violation.Reported reported) {
      return reported.report().message();
    }
    if (detail instanceof Violation.Missing missing) {
      String name = Words.quote(missing.name());
      return missing.because() == null
          ? subject + " lacks the required property " + name
          : subject + " has " + Words.quote(missing.because()) + ", so it also needs " + name;
    }
    if (detail instanceof Violation.Unwanted unwanted) {
      return unwanted(violation, unwanted);
    }
    if (detail instanceof Violation.BadName bad) {
      return "the key "
          + Words.quote(place.name())
          + " in "
          + container(place)
          + " must "
          + expectation(bad.reasons().get(0)).infinitive();
    }
    if (detail instanceof Violation.Duplicate duplicate) {
      return subject + " repeats item " + duplicate.firstIndex() + ", but the items must be unique";
    }
    if (detail instanceof Violation.SeveralMatch several) {
      return subject
          + " must match exactly one alternative, but matches "
          + labels(several.matching(), requireNonNull(violation.clause()), "and");
    }
    if (detail instanceof Violation.NoneMatch none && !isAllAboutPlace(none, place)) {
      return subject
          + " matches none of the "
          + requireNonNull(violation.clause()).schemas().size()
          + " alternatives";
    }
    if (violation.allowed().values().size() > 1) {
      return Values.show(place.value())
          + " is not an allowed value"
          + (place.pointer().isEmpty() ? "" : " of " + subject);
    }
    return subject + " must " + expectation(violation).infinitive() + found(violation);
  }

  private static String unwanted(Violation violation, Violation.Unwanted unwanted) {
    ReachedValue place = violation.place();
    boolean misspeltInOpenObject =
        violation.breaks(Keyword.REQUIRED) || violation.breaks(Keyword.DEPENDENT_REQUIRED);
    if (misspeltInOpenObject && unwanted.meant() != null) {
      return container(place)
          + " has "
          + Words.quote(place.name())
          + ", but lacks the required property "
          + Words.quote(unwanted.meant());
    }
    if (place.member() != null) {
      return "the property " + Words.quote(place.name()) + " is not allowed in " + container(place);
    }
    return place.parent() == null
        ? "the schema is false, so it rejects " + place.shown()
        : "no item is allowed at " + place.shown();
  }

  private static String container(ReachedValue place) {
    return requireNonNull(place.parent()).shown();
  }

  /**
   * Whether each alternative has one violation, at the value itself, so that all fit in one
   * sentence.
   */
  static boolean isAllAboutPlace(Violation.NoneMatch none, ReachedValue place) {
    return none.branches().stream()
        .map(Violation.Branch::violations)
        .allMatch(
            found ->
                found.size() == 1
                    && found.get(0).place().is(place)
                    && (!(found.get(0).detail() instanceof Violation.NoneMatch nested)
                        || isAllAboutPlace(nested, place)));
  }

  static String label(Subschema branch, List<Subschema> all) {
    String name = Expectations.name(branch);
    return name != null ? name : "number " + (all.indexOf(branch) + 1);
  }

  /** What the value would have to be. */
  static Expectation expectation(Violation violation) {
    Violation.Detail detail = violation.detail();
    Clause clause = violation.clause();
    if (detail instanceof Violation.Missing missing) {
      return Expectation.have(Words.quote(missing.name()));
    }
    if (detail instanceof Violation.NotAmong among) {
      return Expectations.oneOf(among.allowed().values());
    }
    if (detail instanceof Violation.Unwanted
        || detail instanceof Violation.BadName
        || clause == null) {
      return Expectation.ABSENT;
    }
    if (detail instanceof Violation.SeveralMatch several) {
      return Expectation.match(
          "only one of the alternatives " + labels(several.matching(), clause, "and"));
    }
    if (detail instanceof Violation.NoneMatch none) {
      return isAllAboutPlace(none, violation.place())
          ? Expectation.join(alternatives(violation).toList(), "or")
          : Expectation.match("one of the alternatives " + labels(clause.schemas(), clause, "or"));
    }
    return Expectations.expectation(violation.schema(), clause);
  }

  private static String labels(List<Subschema> branches, Clause clause, String conjunction) {
    return Words.series(
        branches.stream().map(branch -> label(branch, clause.schemas())).toList(), conjunction);
  }

  private static Stream<Expectation> alternatives(Violation violation) {
    if (violation.detail() instanceof Violation.NoneMatch none) {
      return none.branches().stream().flatMap(branch -> alternatives(branch.violations().get(0)));
    }
    return Stream.of(expectation(violation));
  }

  private static String found(Violation violation) {
    JsonValue value = violation.place().value();
    return switch (requireNonNull(violation.clause()).keyword()) {
      case MIN_LENGTH, MAX_LENGTH, MIN_ITEMS, MAX_ITEMS, MIN_PROPERTIES, MAX_PROPERTIES ->
          ", but has " + Values.size(value);
      case TYPE ->
          ", but is " + (value instanceof JsonString ? "the string " : "") + Values.show(value);
      case CONTAINS, MIN_CONTAINS, MAX_CONTAINS, NOT -> "";
      default ->
          Values.isContainer(value) && expectation(violation).verb() != Expectation.Verb.BE
              ? ""
              : ", but is " + Values.show(value);
    };
  }

  /**
   * The condition as the schema states it, which unlike the document's values is never a secret.
   */
  private static String reason(Violation.Condition condition) {
    Subschema test = requireNonNull(condition.owner().child(Keyword.IF));
    List<String> facts = new ArrayList<>();
    facts(test, condition.place().pointer(), condition.place().shown(), facts, 0);
    if (facts.isEmpty() || facts.size() > 3) {
      return ", because "
          + condition.place().shown()
          + (condition.met() ? " meets" : " doesn't meet")
          + " the schema's if";
    }
    return (condition.met() ? ", because " : ", unless ") + Words.series(facts, "and");
  }

  private static void facts(
      Subschema test, String pointer, String shown, List<String> facts, int depth) {
    for (Subschema part : depth > 3 ? List.<Subschema>of() : test.conjuncts()) {
      for (Clause clause : part.clauses()) {
        if (clause.keyword() == Keyword.PROPERTIES) {
          clause
              .named()
              .forEach(
                  (name, property) -> {
                    String inner = Pointers.child(pointer, name);
                    facts(property, inner, Pointers.show(inner), facts, depth + 1);
                  });
        } else if (isWorthSaying(part, clause)) {
          facts.add(shown + " " + Expectations.expectation(part, clause).singular());
        }
      }
    }
  }

  private static boolean isWorthSaying(Subschema schema, Clause clause) {
    return switch (clause.keyword()) {
      case TYPE -> schema.clauses().size() == 1;
      case REQUIRED -> !schema.named(Keyword.PROPERTIES).keySet().containsAll(clause.names());
      default -> !clause.keyword().isConjunct();
    };
  }
}
