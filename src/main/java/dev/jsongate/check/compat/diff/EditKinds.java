package dev.jsongate.check.compat.diff;

import static java.util.Objects.requireNonNull;

import dev.jsongate.finding.Change;
import dev.jsongate.schema.model.Keyword;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Tells what kind of change an edit is, from the edited keyword alone. */
public final class EditKinds {
  private static final String FRACTION = "fraction";

  private EditKinds() {}

  public static Change.Kind of(Edit edit, DocumentPlace place) {
    Change.Kind kind = of(edit);
    if (edit.type() == Edit.Type.ANNOTATION
        || place.indirection() == null
        || place.indirection() == Keyword.PROPERTY_NAMES) {
      return kind;
    }
    return Change.Kind.CHANGED;
  }

  /** Whether a version allows no less because of the edit, unless alternatives then overlap. */
  public static boolean onlyLoosens(Edit edit, DocumentPlace place, Side side) {
    Change.Kind kind = of(edit, place);
    return kind == side.of(Change.Kind.TIGHTENED, Change.Kind.LOOSENED)
        || (edit.isAlternative() && kind == side.of(Change.Kind.REMOVED, Change.Kind.ADDED));
  }

  private static Change.Kind of(Edit edit) {
    return switch (edit.type()) {
      case ANNOTATION ->
          edit.keyword() == Keyword.DEPRECATED && edit.in(Side.NEW) != null
              ? Change.Kind.DEPRECATED
              : Change.Kind.CHANGED;
      case LAYOUT -> Change.Kind.CHANGED;
      case REPLACEMENT ->
          byEffect(
              edit.node().allIn(Side.NEW).isFalse() || edit.node().in(Side.OLD).isTrue(),
              edit.node().allIn(Side.OLD).isFalse() || edit.node().in(Side.NEW).isTrue());
      case CONSTRAINT -> ofConstraint(edit);
    };
  }

  private static Change.Kind ofConstraint(Edit edit) {
    Constraint older = edit.in(Side.OLD);
    Constraint newer = edit.in(Side.NEW);
    if (edit.isAlternative()
        || edit.changesAllowedKeys()
        || (edit.keyword() == Keyword.PROPERTIES
            && !edit.isClosedIn(Side.NEW)
            && !edit.isClosedIn(Side.OLD))) {
      return older == null ? Change.Kind.ADDED : Change.Kind.REMOVED;
    }
    if (older == null || newer == null) {
      // Without minContains, an array needs one such item.
      Constraint only = requireNonNull(edit.latest());
      boolean loosens =
          only.keyword() == Keyword.MIN_CONTAINS && only.clause().number().signum() == 0;
      return (older == null) != loosens ? Change.Kind.TIGHTENED : Change.Kind.LOOSENED;
    }
    return switch (edit.keyword()) {
      case TYPE ->
          byEffect(
              !types(newer).containsAll(types(older)), !types(older).containsAll(types(newer)));
      case ENUM, CONST ->
          byEffect(!edit.valuesOnlyIn(Side.OLD).isEmpty(), !edit.valuesOnlyIn(Side.NEW).isEmpty());
      case MINIMUM, EXCLUSIVE_MINIMUM, MIN_LENGTH, MIN_ITEMS, MIN_PROPERTIES, MIN_CONTAINS ->
          ofBound(older, newer, 1);
      case MAXIMUM, EXCLUSIVE_MAXIMUM, MAX_LENGTH, MAX_ITEMS, MAX_PROPERTIES, MAX_CONTAINS ->
          ofBound(older, newer, -1);
      default -> byEffect(edit.isClosedIn(Side.NEW), edit.isClosedIn(Side.OLD));
    };
  }

  /** The sign is that of a step of the bound which allows less. */
  private static Change.Kind ofBound(Constraint older, Constraint newer, int sign) {
    int order = sign * newer.clause().number().compareTo(older.clause().number());
    boolean isExclusive =
        newer.keyword() == Keyword.EXCLUSIVE_MINIMUM
            || newer.keyword() == Keyword.EXCLUSIVE_MAXIMUM;
    return order > 0 || (order == 0 && isExclusive) ? Change.Kind.TIGHTENED : Change.Kind.LOOSENED;
  }

  private static Change.Kind byEffect(boolean allowsLess, boolean allowsMore) {
    if (allowsLess == allowsMore) {
      return Change.Kind.CHANGED;
    }
    return allowsLess ? Change.Kind.TIGHTENED : Change.Kind.LOOSENED;
  }

  /** The types of {@code type} that the other constraint lacks, in words. */
  public static List<String> typesOnlyIn(Constraint own, Constraint other) {
    Set<String> only = types(own);
    only.removeAll(types(other));
    if (only.containsAll(List.of("integer", FRACTION))) {
      only.removeAll(List.of("integer", FRACTION));
      only.add("number");
    }
    return List.copyOf(only);
  }

  /** Types that exclude each other, so a number is an integer or a fraction. */
  private static Set<String> types(Constraint constraint) {
    Set<String> types = new LinkedHashSet<>(constraint.clause().names());
    if (types.remove("number")) {
      types.addAll(List.of("integer", FRACTION));
    }
    return types;
  }
}
