package dev.jsongate.check.compat.changes;

import static dev.jsongate.schema.explain.Expectations.literals;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.check.compat.contract.Part;
import dev.jsongate.check.compat.diff.Constraint;
import dev.jsongate.check.compat.diff.DocumentPlace;
import dev.jsongate.check.compat.diff.Edit;
import dev.jsongate.check.compat.diff.EditKinds;
import dev.jsongate.check.compat.diff.Side;
import dev.jsongate.document.tree.JsonBoolean;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.JsonWriter;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Words;
import dev.jsongate.report.secret.CredentialPatterns;
import dev.jsongate.report.secret.Credentials;
import dev.jsongate.schema.explain.Expectations;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.SecretProperties;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says in one short sentence what an edit does at one place. A keyword says nothing about values of
 * other types, and neither does a sentence about it.
 *
 * @param lost the values of a list that are known to be gone
 * @param gained the values that are known to be new
 */
public record EditWording(
    Edit edit, Part part, DocumentPlace place, List<JsonValue> lost, List<JsonValue> gained) {
  private static final int MOST_VALUES = 3;
  private static final int LONGEST_DEFAULT = 40;
  private static final int LONGEST_PATTERN = 100;
  private static final String IN_ONE_ALTERNATIVE = " in one alternative";
  private static final Set<Keyword> FLAGS =
      Set.of(Keyword.READ_ONLY, Keyword.WRITE_ONLY, Keyword.DEPRECATED);
  static final String SOMETIMES = " in some cases";

  /** The wording of an edit about which nothing more is known than what is written. */
  public static EditWording of(Edit edit, Part part, DocumentPlace place) {
    return new EditWording(
        edit, part, place, edit.valuesOnlyIn(Side.OLD), edit.valuesOnlyIn(Side.NEW));
  }

  public String message() {
    Keyword indirection = place.indirection();
    if (edit.type() == Edit.Type.ANNOTATION) {
      return subject() + " " + annotation();
    }
    if (indirection == Keyword.NOT || indirection == Keyword.IF) {
      return "the condition on %s has changed (%s under %s%s)"
          .formatted(
              subject(),
              spelling(),
              indirection.spelling(),
              (lost.isEmpty() ? "" : " without " + few(lost))
                  + (gained.isEmpty() ? "" : " with " + few(gained)));
    }
    return (indirection == null ? "" : "a key of ") + subject() + " " + statement();
  }

  /** The lists that are too long for the message, or null if there are none. */
  public @Nullable String detail() {
    List<String> lists = new ArrayList<>();
    if (lost.size() > MOST_VALUES) {
      lists.add("The removed values are " + Words.series(literals(lost), "and") + ".");
    }
    if (gained.size() > MOST_VALUES) {
      lists.add("The new values are " + Words.series(literals(gained), "and") + ".");
    }
    return lists.isEmpty() ? null : String.join(" ", lists);
  }

  private String subject() {
    return part.subject(DocumentPlace.pointer(place.stepsOf(edit)));
  }

  private String spelling() {
    Constraint any = edit.latest();
    return any == null ? edit.keyword().spelling() : any.clause().source().name();
  }

  private String statement() {
    if (edit.type() == Edit.Type.LAYOUT) {
      return "has its keywords arranged differently, which changes what it allows";
    }
    if (edit.type() == Edit.Type.REPLACEMENT) {
      return replacement();
    }
    return switch (edit.keyword()) {
      case TYPE -> type();
      case ENUM, CONST -> values();
      case REQUIRED -> (isAdded() ? "is now required" : "is no longer required") + sometimes();
      case DEPENDENT_REQUIRED -> dependents() + sometimes();
      case PROPERTIES -> property();
      case ANY_OF, ONE_OF -> choice();
      case ADDITIONAL_PROPERTIES, UNEVALUATED_PROPERTIES -> others("other properties");
      case PATTERN_PROPERTIES -> keyPattern();
      case ITEMS, UNEVALUATED_ITEMS -> others("further items");
      case PREFIX_ITEMS -> subschema();
      case NOT, IF, THEN, ELSE, DEPENDENT_SCHEMAS, PROPERTY_NAMES, CONTAINS -> rule();
      case MIN_CONTAINS, MAX_CONTAINS -> rule();
      default -> assertion();
    };
  }

  private boolean isAdded() {
    return edit.in(Side.OLD) == null;
  }

  private Constraint in(Side side) {
    return requireNonNull(edit.in(side));
  }

  /** For an edit that only one version has, this is its only constraint. */
  private Constraint latest() {
    return requireNonNull(edit.latest());
  }

  private String sometimes() {
    return place.isConditional() ? SOMETIMES : "";
  }

  /** For a statement about values of any type, which any other alternative may contradict. */
  private String sometimesOrInAlternative() {
    return place.isConditional() || place.choice() != DocumentPlace.Choice.NONE ? SOMETIMES : "";
  }

  private String assertion() {
    return expectation(
        requirementIn(Side.OLD),
        requirementIn(Side.NEW),
        edit.keyword().appliesTo() == null ? sometimesOrInAlternative() : sometimes());
  }

  /** The bound of an integer format is not worth naming while the other version has that format. */
  private @Nullable String requirementIn(Side side) {
    Constraint own = edit.in(side);
    Constraint other = edit.in(side.other());
    if (own == null) {
      return null;
    }
    Member source = own.clause().source();
    boolean isKeptFormat =
        other != null
            && source.name().equals("format")
            && !other.clause().source().name().equals("format")
            && Values.text(source.value()).equals(other.owner().text("format"));
    return isKeptFormat ? null : Requirements.of(own.owner(), own.clause());
  }

  private static String expectation(@Nullable String before, @Nullable String now, String when) {
    if (now == null) {
      return "no longer has to " + before + when;
    }
    return "must now "
        + now
        + (before == null || !when.isEmpty() ? when : ", where it had to " + before);
  }

  private String type() {
    if (edit.in(Side.OLD) == null || edit.in(Side.NEW) == null) {
      return assertion();
    }
    List<String> gone = EditKinds.typesOnlyIn(in(Side.OLD), in(Side.NEW));
    List<String> added = EditKinds.typesOnlyIn(in(Side.NEW), in(Side.OLD));
    if (gone.isEmpty()) {
      return added.isEmpty()
          ? assertion()
          : "may now also be " + Expectations.types(added) + sometimes();
    }
    return !added.isEmpty() || (place.choice() == DocumentPlace.Choice.NONE && !place.isPartial())
        ? assertion()
        : "may no longer be " + Expectations.types(gone) + sometimes();
  }

  private String values() {
    if (lost.isEmpty() && gained.isEmpty()) {
      return assertion();
    }
    List<String> parts = new ArrayList<>();
    if (!lost.isEmpty()) {
      parts.add("no longer allows " + few(lost));
    }
    if (!gained.isEmpty()) {
      parts.add((lost.isEmpty() ? "now also allows " : "now allows ") + few(gained));
    }
    return String.join(", and ", parts) + sometimes();
  }

  private static String few(List<JsonValue> values) {
    return values.size() <= MOST_VALUES
        ? Words.series(literals(values), "and")
        : Expectations.literal(values.get(0)) + " and " + (values.size() - 1) + " other values";
  }

  private String dependents() {

    String needs =
        Words.series(literals(Values.children(latest().value())), "and")
            + " if it has "
            + Words.quote(edit.key());
    return (edit.in(Side.NEW) == null ? "no longer has to have " : "must now have ") + needs;
  }

  private String property() {
    if (latest().schema().isFalse()) {
      return (isAdded() ? "is no longer allowed" : "is no longer forbidden") + sometimes();
    }
    if (isAdded()) {
      return "is a new property" + inAlternative();
    }
    if (edit.hidesProperty()) {
      return "is no longer sent, because it is now readOnly or writeOnly" + inAlternative();
    }
    String renamed =
        edit.likelyNewName() == null
            ? ""
            : ", and was probably renamed to " + Words.quote(edit.likelyNewName());
    return edit.node().forbidsIn(Side.NEW, edit.key())
        ? "is no longer allowed" + sometimes() + renamed
        : "is no longer declared" + inAlternative() + renamed;
  }

  private String inAlternative() {
    return place.choice() == DocumentPlace.Choice.CONTESTED ? IN_ONE_ALTERNATIVE : "";
  }

  private String choice() {
    if (edit.isAlternative() && spelling().endsWith("nullable")) {
      return (isAdded() ? "may now also be null" : "may no longer be null") + sometimes();
    }
    if (edit.isAlternative()) {
      return Requirements.nameOf(latest().schema())
              .map(
                  name ->
                      (isAdded() ? "has a new alternative " : "no longer has the alternative ")
                          + name)
              .orElse(isAdded() ? "has a new alternative" : "has lost an alternative")
          + sometimes();
    }
    if (edit.key().equals(Edit.WHOLE_CHOICE)) {
      return (isAdded() ? "must now" : "no longer has to")
          + " match one of the alternatives of "
          + (edit.keyword() == Keyword.ONE_OF ? "a oneOf" : "an anyOf")
          + sometimesOrInAlternative();
    }
    return (isAdded()
            ? "must now match only one alternative"
            : "may now match several alternatives")
        + sometimesOrInAlternative();
  }

  private String keyPattern() {
    String pattern = Words.shorten(edit.key(), LONGEST_PATTERN);
    if (edit.changesAllowedKeys()) {
      return (isAdded() ? "has the new key pattern " : "no longer has the key pattern ")
          + pattern
          + inAlternative();
    }
    return others("properties that match " + pattern);
  }

  private String others(String what) {
    if (edit.isClosedIn(Side.NEW) || edit.isClosedIn(Side.OLD)) {
      return (edit.isClosedIn(Side.NEW) ? "no longer allows " : "now allows ") + what + sometimes();
    }
    return subschema();
  }

  private String subschema() {
    String when = place.isConditional() || DocumentPlace.skipsSome(latest()) ? SOMETIMES : "";
    if (latest().schema().isFalse()) {
      return (isAdded() ? "is no longer allowed" : "is no longer forbidden") + when;
    }
    String requirement = Requirements.of(latest().schema());
    return expectation(isAdded() ? null : requirement, isAdded() ? requirement : null, when);
  }

  private String rule() {
    String rule = spelling();
    if (edit.keyword() == Keyword.DEPENDENT_SCHEMAS) {
      rule += " for " + Words.quote(edit.key());
    }
    if (edit.in(Side.NEW) == null) {
      return "has lost a rule (" + rule + ")";
    }
    return "has a " + (isAdded() ? "new" : "different") + " rule (" + rule + ")";
  }

  private String replacement() {
    boolean isForbidden = edit.node().allIn(Side.NEW).isFalse();
    if (isForbidden || edit.node().allIn(Side.OLD).isFalse()) {
      return (isForbidden ? "is no longer allowed" : "is no longer forbidden")
          + sometimesOrInAlternative();
    }
    String before = Requirements.referenceOf(edit.node().in(Side.OLD));
    String now = Requirements.referenceOf(edit.node().in(Side.NEW));
    if (before != null && now != null) {
      return "now refers to " + now + " instead of " + before + inAlternative();
    }
    return expectation(
        before == null ? null : "match " + before,
        before == null ? "match " + requireNonNullElse(now, "another schema") : null,
        sometimesOrInAlternative());
  }

  private String annotation() {
    boolean isRemoved = edit.in(Side.NEW) == null;
    if (FLAGS.contains(edit.keyword())) {
      return (isRemoved ? "is no longer " : "is now ")
          + spelling()
          + (place.choice() == DocumentPlace.Choice.NONE ? "" : IN_ONE_ALTERNATIVE);
    }
    String before = isAdded() ? null : shown(in(Side.OLD));
    String now = isRemoved ? null : shown(in(Side.NEW));
    if (isRemoved) {
      return "no longer has "
          + (before == null ? "a " + spelling() : "the " + spelling() + " " + before);
    }
    if (now == null) {
      return (isAdded() ? "now has a " : "has a different ") + spelling();
    }
    return "now has the "
        + spelling()
        + " "
        + now
        + (before == null ? "" : " instead of " + before);
  }

  /** An annotation's value, unless it is long or may be a secret. Changelogs are not masked. */
  private @Nullable String shown(Constraint annotation) {
    String text = JsonWriter.compact(annotation.value());
    boolean mayBeSecret =
        annotation.keyword() == Keyword.DEFAULT
            && !(annotation.value() instanceof JsonBoolean)
            && (!Values.children(annotation.value()).isEmpty()
                || place.steps().stream().anyMatch(Credentials::isNamedBy)
                || Credentials.isNamedBy(part.label())
                || !CredentialPatterns.find(text).isEmpty()
                || Stream.of(annotation.owner(), edit.node().in(Side.OLD), edit.node().in(Side.NEW))
                    .flatMap(schema -> schema.conjuncts().stream())
                    .anyMatch(SecretProperties::isMarked));
    return mayBeSecret || text.length() > LONGEST_DEFAULT ? null : text;
  }
}
