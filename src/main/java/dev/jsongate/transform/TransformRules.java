package dev.jsongate.transform;

import dev.jsongate.convert.Export;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Trait;
import java.util.List;

/** What pipelines and {@code diff} report. */
public final class TransformRules {
  public static final Rule INVALID_PIPELINE =
      Rule.error(
          Family.TRANSFORM,
          "invalid-pipeline",
          "A pipeline that breaks its schema, or has a path or a template that can't be read.");
  public static final Rule KEY_COLLISION =
      Rule.error(
          Family.TRANSFORM, "key-collision", "Two values that a step would put under one key.");
  public static final Rule INCONVERTIBLE =
      Rule.error(
          Family.TRANSFORM,
          "inconvertible",
          "A value that `coerce` can't convert, or that lacks the part which a template asks for.");
  public static final Rule WRONG_SHAPE =
      Rule.error(
          Family.TRANSFORM,
          "wrong-shape",
          "Something other than records, where `normalize` or `explode` needs them.");
  public static final Rule MISSING_KEY =
      Rule.error(
          Family.TRANSFORM, "missing-key", "A record without a key that `normalize` requires.");
  public static final Rule OUTPUT_CONFLICT =
      Rule.error(
          Family.TRANSFORM,
          "output-conflict",
          "An output that would replace an input, another output or a file that isn't ours, or"
              + " would lie outside its directory.");
  public static final Rule UNMATCHED =
      Rule.warning(
              Family.TRANSFORM,
              "unmatched",
              "A path or key of a pipeline or of `diff` that no input has. It is often misspelt.")
          .withTraits(Trait.CONFIGURABLE);

  public static final Rule ADDED =
      Rule.warning(Family.DIFF, "added", "A value that only `to` has.");
  public static final Rule REMOVED =
      Rule.warning(Family.DIFF, "removed", "A value that only `from` has.");
  public static final Rule CHANGED =
      Rule.warning(Family.DIFF, "changed", "Another value of the same type.");
  public static final Rule RETYPED =
      Rule.warning(Family.DIFF, "retyped", "A value of another type.");
  public static final Rule AMBIGUOUS_KEY =
      Rule.error(
          Family.DIFF,
          "ambiguous-key",
          "Two items of one array with the same value under their `arrayKeys` key.");

  private TransformRules() {}

  public static List<Rule> all() {
    return List.of(
        UNMATCHED,
        INVALID_PIPELINE,
        KEY_COLLISION,
        INCONVERTIBLE,
        WRONG_SHAPE,
        MISSING_KEY,
        Export.UNREPRESENTABLE,
        OUTPUT_CONFLICT,
        ADDED,
        REMOVED,
        CHANGED,
        RETYPED,
        AMBIGUOUS_KEY);
  }
}
