package dev.jsongate.compat.diff;

import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonBoolean;
import dev.jsongate.tree.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares the keywords that validate nothing, but that code depends on. */
final class Annotations {
  private static final List<Keyword> COMPARED =
      List.of(
          Keyword.DEFAULT,
          Keyword.READ_ONLY,
          Keyword.WRITE_ONLY,
          Keyword.DEPRECATED,
          Keyword.FORMAT);

  /** An annotation in each version. At most one is null. */
  record Difference(@Nullable Constraint older, @Nullable Constraint newer) {}

  private Annotations() {}

  static List<Difference> compare(Conjunction older, Conjunction newer) {
    List<Difference> differences = new ArrayList<>(0);
    for (Keyword keyword : COMPARED) {
      Constraint before = effective(older.annotation(keyword));
      Constraint after = effective(newer.annotation(keyword));
      boolean isSame =
          (before == null || after == null)
              ? (before == null && after == null)
              : Values.same(before.value(), after.value());
      if (!isSame && (isUnasserted(before) || isUnasserted(after))) {
        differences.add(new Difference(before, after));
      }
    }
    return differences;
  }

  /** A flag that is false says the same as none. */
  private static @Nullable Constraint effective(@Nullable Constraint annotation) {
    boolean isOff =
        annotation != null
            && annotation.keyword() != Keyword.DEFAULT
            && annotation.value() instanceof JsonBoolean flag
            && !flag.value();
    return isOff ? null : annotation;
  }

  private static boolean isUnasserted(@Nullable Constraint annotation) {
    if (annotation == null) {
      return false;
    }
    Subschema owner = annotation.owner();
    return owner.clauses().stream()
        .noneMatch(clause -> clause.source().name().equals(annotation.keyword().spelling()));
  }
}
