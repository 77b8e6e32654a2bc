package dev.jsongate.check.compat.changes;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.jsongate.check.compat.breaks.InnerBreak;
import dev.jsongate.check.compat.breaks.Occurrence;
import dev.jsongate.check.compat.contract.Part;
import dev.jsongate.check.compat.diff.DocumentPlace;
import dev.jsongate.check.compat.diff.Edit;
import dev.jsongate.check.compat.diff.Side;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.explain.Blame;
import dev.jsongate.schema.explain.Expectations;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.Subschema;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says what an edit does at a place where it breaks. It uses what the counterexample confirms.
 *
 * @param opposite the break of the same edit at the same place in the other direction, if any
 */
public record BreakWording(
    Edit edit, Part part, Side rejecting, Occurrence occurrence, @Nullable Occurrence opposite) {

  public String message() {
    Blame overlap = overlap();
    if (overlap != null) {
      return part.subject(DocumentPlace.pointer(occurrence.generalize(overlap.pointer(), edit)))
          + rejecting.of(
              " may now be a value that matches several alternatives of the old oneOf",
              " can now match several alternatives of a oneOf");
    }
    InnerBreak successor = successor();
    return successor != null ? message(successor) : wording().message();
  }

  /**
   * The keyword that rejects a value in place of a subschema that is gone, as {@code items} does
   * for a removed entry of {@code prefixItems}.
   */
  private @Nullable InnerBreak successor() {
    DocumentPlace place = occurrence.place();
    if (edit.in(rejecting) != null
        || !edit.hasSubschema()
        || edit.steps().isEmpty()
        || place.indirection() != null
        || edit.changesAllowedKeys()
        || (edit.keyword() == Keyword.PROPERTIES && edit.node().forbidsIn(rejecting, edit.key()))) {
      return null;
    }
    List<String> steps = place.stepsOf(edit);
    boolean isConditional = place.isConditional() || edit.steps().contains(DocumentPlace.ANY);
    return occurrence.blames().stream()
        .filter(
            blame ->
                blame.clause() != null
                    && occurrence.generalize(blame.pointer(), edit).equals(steps))
        .findFirst()
        .map(
            blame ->
                new InnerBreak(
                    blame,
                    steps,
                    isConditional || blame.conditional() || !alwaysApplies(blame.schema()),
                    occurrence.counterexample()))
        .orElse(null);
  }

  /** Whether the edited object or array gives a subschema to its members under no condition. */
  private boolean alwaysApplies(Subschema blamed) {
    MergedView hosts = edit.node().allIn(rejecting);
    List<Subschema> fallbacks =
        hosts.children(Keyword.ADDITIONAL_PROPERTIES, Keyword.PATTERN_PROPERTIES, Keyword.ITEMS);
    return hosts.parts().contains(blamed) || MergedView.always(fallbacks).parts().contains(blamed);
  }

  public @Nullable String detail() {
    if (overlap() != null || successor() != null) {
      return becauseOfEdit();
    }
    if (edit.declaresOnlyIn(Side.NEW) && rejecting == Side.NEW && !edit.isClosedIn(Side.NEW)) {
      return cause();
    }
    EditWording wording = wording();
    String lists =
        Stream.of(wording.detail(), harmlessValues(wording))
            .filter(Objects::nonNull)
            .collect(joining(" "));
    return lists.isEmpty() ? null : lists;
  }

  /** The values that a list has gained beside those whose loss breaks, or the reverse. */
  private @Nullable String harmlessValues(EditWording wording) {
    List<JsonValue> values = edit.valuesOnlyIn(rejecting);
    if (values.isEmpty() || !rejecting.of(wording.lost(), wording.gained()).isEmpty()) {
      return null;
    }
    return rejecting.of("The list has also lost ", "The list has also gained ")
        + Words.series(Expectations.literals(values), "and")
        + ".";
  }

  /** The message for a break inside a subschema that the edit adds or removes as a whole. */
  public String message(InnerBreak inner) {
    Blame blame = inner.blame();
    List<String> steps = inner.steps();
    String when = inner.isConditional() ? EditWording.SOMETIMES : "";
    if (blame.kind() == Blame.Kind.UNWANTED
        && !steps.isEmpty()
        && steps.get(steps.size() - 1).equals(DocumentPlace.ANY)) {
      return part.subject(DocumentPlace.pointer(steps.subList(0, steps.size() - 1)))
          + rejecting.of(" now allows", " no longer allows")
          + (blame.name() == null ? " further items" : " other properties")
          + when;
    }
    Clause clause = requireNonNull(blame.clause());
    String statement =
        switch (blame.kind()) {
          case MISSING -> rejecting.of("is no longer required", "is now required");
          case UNWANTED -> rejecting.of("is no longer forbidden", "is no longer allowed");
          case OVERLAP, OTHER ->
              rejecting.of("no longer has to ", "must now ")
                  + Requirements.of(blame.schema(), clause);
        };
    return part.subject(DocumentPlace.pointer(steps)) + " " + statement + when;
  }

  /** What was edited, where the message for a break inside a subschema doesn't make that plain. */
  public @Nullable String cause() {
    if (edit.keyword() == Keyword.PROPERTIES) {
      return "The property "
          + Words.quote(edit.key())
          + rejecting.of(
              " is no longer declared.",
              " is new, and old documents may already have it with another value.");
    }
    return edit.steps().isEmpty() ? becauseOfEdit() : null;
  }

  private String becauseOfEdit() {
    return "The cause is that " + EditWording.of(edit, part, occurrence.place()).message() + ".";
  }

  /** An edit of the alternatives themselves names the overlap in its own words. */
  private @Nullable Blame overlap() {
    return occurrence.blames().stream()
        .filter(
            blame ->
                blame.kind() == Blame.Kind.OVERLAP
                    && Pointers.isWithin(occurrence.pointer(), blame.pointer()))
        .filter(blame -> !edit.key().equals(Edit.WHOLE_CHOICE) || edit.keyword() != Keyword.ONE_OF)
        .findFirst()
        .orElse(null);
  }

  private EditWording wording() {
    List<JsonValue> own = occurrence.lostValues();
    DocumentPlace place = occurrence.place();
    if (own.isEmpty()) {
      return EditWording.of(edit, part, place);
    }
    List<JsonValue> other = opposite == null ? List.of() : opposite.lostValues();
    // No alternative at the place accepts a confirmed value, so the statement needs no "sometimes".
    DocumentPlace confirmed =
        new DocumentPlace(place.steps(), place.isPartial(), DocumentPlace.Choice.NONE, null);
    return new EditWording(
        edit, part, confirmed, rejecting.of(other, own), rejecting.of(own, other));
  }
}
