package dev.jsongate.schema.pattern;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** A position in a short expression: a pattern, a JSONPath or a template. */
public class Cursor {
  private final String source;
  private int position;

  public Cursor(String source) {
    this.source = source;
  }

  public String source() {
    return source;
  }

  public int position() {
    return position;
  }

  public void moveTo(int offset) {
    position = offset;
  }

  public boolean atEnd() {
    return position == source.length();
  }

  public boolean sees(String text) {
    return source.startsWith(text, position);
  }

  public boolean seesOneOf(String characters) {
    return !atEnd() && characters.indexOf(source.charAt(position)) >= 0;
  }

  /** Whether the character after the next one is one of these. */
  boolean seesAfterNext(String characters) {
    return position + 1 < source.length() && characters.indexOf(source.charAt(position + 1)) >= 0;
  }

  public boolean take(String text) {
    boolean there = sees(text);
    position += there ? text.length() : 0;
    return there;
  }

  /** Consumes what the pattern matches here, if it matches. */
  public @Nullable MatchResult take(Pattern pattern) {
    Matcher matcher = pattern.matcher(source).region(position, source.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    position = matcher.end();
    return matcher;
  }

  public @Nullable String takeText(Pattern pattern) {
    MatchResult match = take(pattern);
    return match == null ? null : match.group();
  }

  public int next() {
    if (atEnd()) {
      throw error("it ends too early");
    }
    int c = source.codePointAt(position);
    position += Character.charCount(c);
    return c;
  }

  public PatternSyntaxException error(String reason) {
    return new PatternSyntaxException(reason, source, position);
  }

  /** An error whose message has the position. */
  public IllegalArgumentException error(int offset, String reason) {
    return new IllegalArgumentException(
        "at character " + (source.codePointCount(0, offset) + 1) + ", " + reason);
  }
}
