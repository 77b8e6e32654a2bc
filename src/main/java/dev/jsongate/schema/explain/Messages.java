package dev.jsongate.schema.explain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonNull;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Pointers;
import dev.jsongate.tree.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Words the first line of a violation: what was found, what is expected, and where. */
public final class Messages {
  private Messages() {}

  public static String of(Violation violation) {
    String message = statement(violation);
    return violation.condition() == null ? message : message + reason(violation.condition());
  }

  private static String statement(Violation violation) {
    Place place = violation.place();
    String subject = Pointers.show(place.pointer());
    Violation.Detail detail = violation.detail();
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
          + expectation(bad.reasons().get(0));
    }
    if (detail instanceof Violation.Duplicate duplicate) {
      return subject + " repeats item " + duplicate.firstIndex() + ", but the items must be unique";
    }
    if (detail instanceof Violation.SeveralMatch several) {
      List<Subschema> all = requireNonNull(violation.clause()).schemas();
      List<String> names = several.matching().stream().map(branch -> label(branch, all)).toList();
      return subject
          + " must match exactly one alternative, but matches "
          + Words.series(names, "and");
    }
    if (detail instanceof Violation.NoneMatch none && !isAllAboutPlace(none, place)) {
      return subject
          + " matches none of the "
          + requireNonNull(violation.clause()).schemas().size()
          + " alternatives";
    }
    if (violation.allowed().size() > 1) {
      return Values.show(place.value()) + " is not an allowed value of " + subject;
    }
    return subject + " must " + expectation(violation) + found(violation);
  }

  private static String unwanted(Violation violation, Violation.Unwanted unwanted) {
    Place place = violation.place();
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
        ? "the schema allows no document like this"
        : "no item is allowed at " + Pointers.show(place.pointer());
  }

  private static String container(Place place) {
    return Pointers.show(requireNonNull(place.parent()).pointer());
  }

  /**
   * Whether each alternative has one wish for the value itself, so that all fit in one sentence.
   */
  static boolean isAllAboutPlace(Violation.NoneMatch none, Place place) {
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

  /** What would have been right, in words that can follow "must". */
  static String expectation(Violation violation) {
    Violation.Detail detail = violation.detail();
    if (detail instanceof Violation.Missing missing) {
      return "have " + Words.quote(missing.name());
    }
    if (detail instanceof Violation.NotAmong among) {
      return "be " + Words.series(Expectations.literals(among.allowed()), "or");
    }
    if (detail instanceof Violation.NoneMatch none && isAllAboutPlace(none, violation.place())) {
      return eitherOf(wishes(violation).distinct().toList());
    }
    if (detail instanceof Violation.NoneMatch || detail instanceof Violation.SeveralMatch) {
      return "match one of its alternatives";
    }
    return detail instanceof Violation.Unwanted
            || detail instanceof Violation.BadName
            || violation.clause() == null
        ? "not be there"
        : Expectations.of(violation.schema(), violation.clause());
  }

  private static Stream<String> wishes(Violation violation) {
    if (violation.detail() instanceof Violation.NoneMatch none) {
      return none.branches().stream().flatMap(branch -> wishes(branch.violations().get(0)));
    }
    return Stream.of(expectation(violation));
  }

  /** Joins wishes, and says a verb that they all share only once. */
  private static String eitherOf(List<String> wishes) {
    String verb = wishes.get(0).substring(0, wishes.get(0).indexOf(' ') + 1);
    if (wishes.stream().allMatch(wish -> wish.startsWith(verb))) {
      return verb
          + Words.series(wishes.stream().map(wish -> wish.substring(verb.length())).toList(), "or");
    }
    return Words.series(wishes, "or");
  }

  private static String found(Violation violation) {
    JsonValue value = violation.place().value();
    return switch (requireNonNull(violation.clause()).keyword()) {
      case MIN_LENGTH, MAX_LENGTH ->
          ", but has " + ((JsonString) value).value().codePoints().count();
      case MIN_ITEMS, MAX_ITEMS, MIN_PROPERTIES, MAX_PROPERTIES ->
          ", but has " + Values.children(value).size();
      case TYPE ->
          ", but is " + (value instanceof JsonString ? "the string " : "") + Values.show(value);
      case CONTAINS, MIN_CONTAINS, MAX_CONTAINS, NOT -> "";
      default ->
          Values.isContainer(value) && !expectation(violation).startsWith("be ")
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
    facts(test, condition.place().value(), condition.place().pointer(), facts, 0);
    if (facts.isEmpty() || facts.size() > 3) {
      return ", because "
          + Pointers.show(condition.place().pointer())
          + (condition.met() ? " meets" : " doesn't meet")
          + " the schema's if";
    }
    return (condition.met() ? ", because " : ", unless ") + Words.series(facts, "and");
  }

  private static void facts(
      Subschema test, JsonValue value, String pointer, List<String> facts, int depth) {
    for (Subschema part : depth > 3 ? List.<Subschema>of() : test.conjuncts()) {
      for (Clause clause : part.clauses()) {
        if (clause.keyword() == Keyword.PROPERTIES) {
          clause
              .named()
              .forEach(
                  (name, property) ->
                      facts(
                          property,
                          requireNonNullElse(Pointers.step(value, name), JsonNull.MADE),
                          Pointers.child(pointer, name),
                          facts,
                          depth + 1));
        } else if (isWorthSaying(part, clause)) {
          facts.add(Pointers.show(pointer) + " " + thirdPerson(Expectations.of(part, clause)));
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

  private static String thirdPerson(String expectation) {
    return expectation
        .replaceFirst("^be ", "is ")
        .replaceFirst("^have ", "has ")
        .replaceFirst("^match ", "matches ")
        .replaceFirst("^satisfy ", "satisfies ")
        .replaceFirst("^not be ", "is not ")
        .replaceFirst("^not (?=have|match)", "doesn't ");
  }
}
