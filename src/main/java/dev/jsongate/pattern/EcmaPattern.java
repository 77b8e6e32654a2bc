package dev.jsongate.pattern;

import java.util.regex.PatternSyntaxException;
import java.util.concurrent.TimeoutException;

/** A pattern of a schema. It may match anywhere in a string, unless it is anchored. */
public final class EcmaPattern {
  private final String source;
  private final Regex regex;
  private final Engine engine;

  private EcmaPattern(String source, Regex regex, Engine engine) {
    this.source = source;
    this.regex = regex;
    this.engine = engine;
  }

  /**
   * Compiles a pattern.
   *
   * @throws PatternSyntaxException if JavaScript would reject it
   */
  public static EcmaPattern compile(String source) {
    Regex regex = RegexParser.parse(source, false);
    Engine joni = JoniEngine.of(regex);
    return new EcmaPattern(source, regex, joni != null ? joni : new JdkEngine(regex));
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
    return engine.find(text, millis);
  }
}
