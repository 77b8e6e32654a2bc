package dev.jsongate.transform;

import dev.jsongate.convert.Export;
import dev.jsongate.finding.Rule;
import java.util.List;

/** What pipelines and {@code diff} report. */
public final class TransformRules {
  public static final Rule INVALID_PIPELINE =
      Rule.error(
          "transform/invalid-pipeline",
          "A pipeline that breaks its schema, or has a path or a template that can't be read.");
  public static final Rule KEY_COLLISION =
      Rule.error("transform/key-collision", "Two values that a step would put under one key.");
  public static final Rule INCONVERTIBLE =
      Rule.error(
          "transform/inconvertible",
          "A value that `coerce` can't convert, or that lacks the part which a template asks for.");
  public static final Rule WRONG_SHAPE =
      Rule.error(
          "transform/wrong-shape",
          "Something other than records, where `normalize` or `explode` needs them.");
  public static final Rule MISSING_KEY =
      Rule.error("transform/missing-key", "A record without a key that `normalize` requires.");
  public static final Rule OUTPUT_CONFLICT =
      Rule.error(
          "transform/output-conflict",
          "An output that would replace an input, another output or a file that isn't ours, or"
              + " would lie outside its folder.");
  public static final Rule UNMATCHED =
      Rule.warning(
          "transform/unmatched",
          "A path or key of a pipeline or of `diff` that no input has. It is often misspelt.");

  public static final Rule ADDED = Rule.warning("diff/added", "A value that only `to` has.");
  public static final Rule REMOVED = Rule.warning("diff/removed", "A value that only `from` has.");
  public static final Rule CHANGED =
      Rule.warning("diff/changed", "Another value of the same type.");
  public static final Rule RETYPED = Rule.warning("diff/retyped", "A value of another type.");
  public static final Rule AMBIGUOUS_KEY =
      Rule.error(
          "diff/ambiguous-key",
          "Two items of one array with the same value under their `arrayKeys` key.");

  private TransformRules() {}

  /** All but {@link #UNMATCHED}, which can be configured. */
  public static List<Rule> fixed() {
    return List.of(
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
