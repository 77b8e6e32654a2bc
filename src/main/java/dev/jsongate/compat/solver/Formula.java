package dev.jsongate.compat.solver;

import org.jspecify.annotations.Nullable;

/**
 * A term or its negation. {@link Formulas} makes each only once, so formulas are compared by
 * identity.
 */
public final class Formula implements Comparable<Formula> {
  private final Term term;
  private final int id;
  private final Formula negation;

  Formula(Term term, int number) {
    this.term = term;
    this.id = 2 * number;
    this.negation = new Formula(this);
  }

  private Formula(Formula positive) {
    this.term = positive.term;
    this.id = positive.id + 1;
    this.negation = positive;
  }

  Term term() {
    return term;
  }

  boolean isPositive() {
    return id % 2 == 0;
  }

  public Formula not() {
    return negation;
  }

  /** This formula, or its negation. */
  public Formula signed(boolean positive) {
    return positive ? this : negation;
  }

  public boolean isTrue() {
    return id == 0;
  }

  public boolean isFalse() {
    return id == 1;
  }

  @Override
  public int compareTo(Formula other) {
    return Integer.compare(id, other.id);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Formula formula && formula.id == id;
  }

  @Override
  public int hashCode() {
    return id;
  }
}
