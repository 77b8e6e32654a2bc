package dev.jsongate.api;

/**
 * A schema keyword that asserts something about one value. Its findings have the id {@code
 * schema/NAME}. Like a standard keyword, it also decides whether {@code oneOf}, {@code not} and
 * {@code if} match, so not every report becomes a finding.
 */
public interface CustomKeyword {
  /** {@return the key that schemas use, such as {@code maxDays}} */
  String name();

  /**
   * Checks a value, which is valid if nothing is reported. The value may violate the other keywords
   * of its schema. Accept a value whose type or form the keyword doesn't apply to, as the standard
   * keywords do.
   *
   * @param value the value to check
   * @param argument the keyword's value in the schema, such as {@code 90} in {@code "maxDays": 90}
   * @param reporter receives the violations, at {@code value} or inside it
   */
  void check(Node value, Node argument, Reporter reporter);

  /**
   * Checks the keyword's value when a schema is loaded. After a report, the schema is invalid and
   * {@link #check} is never called with that argument. By default, every argument is valid.
   *
   * @param argument the keyword's value in the schema
   * @param reporter receives the findings, at {@code argument} or inside it
   */
  default void checkArgument(Node argument, Reporter reporter) {}
}
