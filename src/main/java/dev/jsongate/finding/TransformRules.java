package dev.jsongate.finding;

/** The rules of pipelines and {@code diff}. */
public final class TransformRules {
  public static final Rule UNMATCHED =
      Rule.warning(
              Family.TRANSFORM,
              "unmatched",
              "A path or key of a pipeline or of `diff` that matches nothing in any input, often"
                  + " because of a typo; or a path that misses the records of one input.")
          .withTraits(Trait.CONFIGURABLE);
  public static final Rule INVALID_PIPELINE =
      Rule.error(
          Family.TRANSFORM,
          "invalid-pipeline",
          "A pipeline that is invalid under its schema, or has an invalid path or template.");
  public static final Rule KEY_COLLISION =
      Rule.error(
          Family.TRANSFORM, "key-collision", "Two values that a step would give the same key.");
  public static final Rule INCONVERTIBLE =
      Rule.error(
          Family.TRANSFORM,
          "inconvertible",
          "A value that `coerce` can't convert, or that a template fails for.");
  public static final Rule WRONG_SHAPE =
      Rule.error(
          Family.TRANSFORM,
          "wrong-shape",
          "A value that is not a record, where `normalize` or `explode` needs one.");
  public static final Rule MISSING_KEY =
      Rule.error(
          Family.TRANSFORM, "missing-key", "A record without a key that `normalize` requires.");
  public static final Rule UNREPRESENTABLE =
      Rule.error(
          Family.TRANSFORM,
          "unrepresentable",
          "A value that the output's syntax can't represent, such as `NaN` in JSON or a control"
              + " character in XML.");
  public static final Rule YAML_LOSS =
      Rule.warning(
              Family.TRANSFORM,
              "yaml-loss",
              "A YAML tag, or a spelling such as `0640` that YAML 1.1 reads differently, that is"
                  + " lost because the output is not YAML.")
          .withTraits(Trait.CONFIGURABLE);
  public static final Rule FORMULA_GUARD =
      Rule.warning(
              Family.TRANSFORM,
              "formula-guard",
              "Values that got a `'` in CSV, so that a spreadsheet doesn't run them as formulas.")
          .withTraits(Trait.CONFIGURABLE);

  public static final Rule OUTPUT_CONFLICT =
      Rule.error(
          Family.TRANSFORM,
          "output-conflict",
          "An output that would replace an input, another output or a file that jsongate did not"
              + " write, or that would be outside the output directory.");

  public static final Rule ADDED =
      Rule.warning(Family.DIFF, "added", "A value that only `to` has.");
  public static final Rule REMOVED =
      Rule.warning(Family.DIFF, "removed", "A value that only `from` has.");
  public static final Rule CHANGED =
      Rule.warning(
          Family.DIFF,
          "changed",
          "A value that changed and has the same type, or whose YAML tag changed.");
  public static final Rule RETYPED =
      Rule.warning(Family.DIFF, "retyped", "A value whose type changed.");
  public static final Rule AMBIGUOUS_KEY =
      Rule.error(
          Family.DIFF,
          "ambiguous-key",
          "Two items of one array with the same value under their `arrayKeys` key.");

  private TransformRules() {}
}
