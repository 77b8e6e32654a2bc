package dev.jsongate.pattern;

import java.util.concurrent.TimeoutException;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** A pattern of a schema. It may match anywhere in a string, unless it is anchored. */
public final class EcmaPattern {
  private final String source;
  private final Regex regex;

  /** Made on first use, as most patterns of a large schema never meet a string. */
  private volatile @Nullable Engine engine;

  private EcmaPattern(String source, Regex regex) {
    this.source = source;
    this.regex = regex;
  }

  /**
   * Compiles a pattern.
   *
   * @throws PatternSyntaxException if JavaScript would reject it
   */
  public static EcmaPattern compile(String source) {
    return new EcmaPattern(source, RegexParser.parse(source, false));
  }

  /** Whether a string has the {@code regex} format. */
  public static boolean isValid(String source) {
    try {
      RegexParser.parse(source, true);
      return true;
    } catch (PatternSyntaxException e) {
      return false;
    }
  }

  public String source() {
    return source;
  }

  public Regex regex() {
    return regex;
  }

  public boolean find(String text, int millis) throws TimeoutException {
    Engine known = engine;
    if (known == null) {
      Engine joni = JoniEngine.of(regex);
      known = joni != null ? joni : new JdkEngine(regex);
      engine = known;
    }
    return known.find(text, millis);
  }
}
