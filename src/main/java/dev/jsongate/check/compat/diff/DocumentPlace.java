package dev.jsongate.check.compat.diff;

import dev.jsongate.document.tree.Lists;
import dev.jsongate.document.tree.PointerPattern;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where in documents a node applies, and how surely.
 *
 * @param steps keys and indexes, with {@link #ANY} for any of them
 * @param isPartial whether the node applies only to some of the values there, because of a keyword
 *     on the way to the place
 * @param choice how the node is reached through the alternatives at the place itself
 * @param indirection the keyword that changes what the node means, if it is under {@code not},
 *     {@code if} or {@code propertyNames}
 */
public record DocumentPlace(
    List<String> steps, boolean isPartial, Choice choice, @Nullable Keyword indirection) {
  public static final String ANY = PointerPattern.ANY;

  static final DocumentPlace ROOT = new DocumentPlace(List.of(), false, Choice.NONE, null);

  /** Whether a node is one of several alternatives. */
  public enum Choice {
    NONE,
    /** The only alternative for values of its type. */
    BY_TYPE,
    CONTESTED
  }

  /** Whether some values at the place may escape the node. */
  public boolean isConditional() {
    return isPartial || choice == Choice.CONTESTED;
  }

  /** The steps to the value that an edit of the node is about. */
  public List<String> stepsOf(Edit edit) {
    return Lists.concat(steps, edit.steps());
  }

  public static String pointer(List<String> steps) {
    return steps.stream().reduce("", Pointers::child);
  }

  /** The place of a link's child. */
  DocumentPlace through(Link.Nested link) {
    Keyword keyword = link.keyword();
    String step = link.step();
    if (step != null) {

      boolean partial =
          isConditional() || skipsSome(link.newer().get(0)) || skipsSome(link.older().get(0));
      return new DocumentPlace(
          Lists.concat(steps, List.of(step)), partial, Choice.NONE, indirection);
    }
    return switch (keyword) {
      case ANY_OF, ONE_OF -> {
        boolean contested = link.isContested() || choice == Choice.CONTESTED;
        yield new DocumentPlace(
            steps, isPartial, contested ? Choice.CONTESTED : Choice.BY_TYPE, indirection);
      }
      case NOT, IF, PROPERTY_NAMES ->
          new DocumentPlace(steps, isPartial, choice, indirection == null ? keyword : indirection);
      default -> new DocumentPlace(steps, true, choice, indirection);
    };
  }

  /** Whether a constraint at a step of {@link #ANY} applies only to some keys or indexes. */
  public static boolean skipsSome(Constraint constraint) {
    Subschema owner = constraint.owner();
    return switch (constraint.keyword()) {
      case CONTAINS, UNEVALUATED_ITEMS, UNEVALUATED_PROPERTIES -> true;
      case PATTERN_PROPERTIES ->
          owner.named(Keyword.PATTERN_PROPERTIES).size() > 1
              || !owner.named(Keyword.PROPERTIES).isEmpty()
              || owner.children(Keyword.ADDITIONAL_PROPERTIES).stream()
                  .noneMatch(Subschema::isFalse);
      case ITEMS -> owner.clause(Keyword.PREFIX_ITEMS) != null;
      case ADDITIONAL_PROPERTIES ->
          !owner.named(Keyword.PROPERTIES).isEmpty()
              || !owner.named(Keyword.PATTERN_PROPERTIES).isEmpty();
      default -> false;
    };
  }
}
