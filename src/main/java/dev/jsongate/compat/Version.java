package dev.jsongate.compat;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A version in a file or directory name.
 *
 * @param text as it is written, such as {@code v2} or {@code 1.10.0}
 */
record Version(String text, List<BigInteger> numbers) implements Comparable<Version> {
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  static Version of(String text) {
    return new Version(
        text,
        DIGITS.matcher(text).results().map(digits -> new BigInteger(digits.group())).toList());
  }

  private BigInteger number(int index) {
    return index < numbers.size() ? numbers.get(index) : BigInteger.ZERO;
  }

  @Override
  public int compareTo(Version other) {
    return IntStream.range(0, Math.max(numbers.size(), other.numbers.size()))
        .map(i -> number(i).compareTo(other.number(i)))
        .filter(order -> order != 0)
        .findFirst()
        .orElse(0);
  }

  /** In 0.x, the second number is the one that may break. */
  private int majorIndex() {
    return numbers.size() > 1 && number(0).signum() == 0 ? 1 : 0;
  }

  boolean mayBreak(Version older, CompatOptions.MajorBreaks policy) {
    boolean newMajor =
        !number(0).equals(older.number(0))
            || !number(majorIndex()).equals(older.number(majorIndex()));
    return newMajor && allowsMajorBreaks(policy);
  }

  boolean allowsMajorBreaks(CompatOptions.MajorBreaks policy) {
    return policy == CompatOptions.MajorBreaks.ALLOW
        || (policy == CompatOptions.MajorBreaks.SEMVER && numbers.size() > 1);
  }

  /** The next version that may break, written like this one. */
  String nextMajor() {
    Iterator<BigInteger> bumped =
        IntStream.range(0, numbers.size())
            .mapToObj(i -> i == majorIndex() ? number(i).add(BigInteger.ONE) : BigInteger.ZERO)
            .iterator();
    return DIGITS.matcher(text).replaceAll(digits -> bumped.next().toString());
  }
}
