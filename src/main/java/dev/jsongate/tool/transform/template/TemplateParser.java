package dev.jsongate.tool.transform.template;

import static java.util.Objects.requireNonNull;

import dev.jsongate.finding.Spelling;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.pattern.Cursor;
import dev.jsongate.tool.transform.template.Template.EvaluationException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Parses text with expressions in double braces.
 *
 * <pre>
 * sum    = chain { "+" chain }
 * chain  = ( "old" | string | "(" sum ")" ) { index | "." method }
 * index  = "[" integer "]"
 * method = "toUpperCase()" | "toLowerCase()" | "trim()"
 *        | "replace(" sum "," sum ")" | "split(" sum ")" index
 * </pre>
 */
final class TemplateParser {
  private static final List<String> METHODS =
      List.of("toUpperCase", "toLowerCase", "trim", "replace", "split");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$]*+");
  private static final Pattern INTEGER = Pattern.compile("-?\\d{1,9}");
  private static final Pattern PLAIN_TEXT = Pattern.compile("(?s).*?(?=\\{\\{|\\z)");
  private static final Pattern SPACE = Pattern.compile("\\p{javaWhitespace}*+");
  private static final int MAX_TERMS = 1_000;

  /** Each {@code replace} can multiply the length, so a short chain could fill the heap. */
  private static final int MAX_GROWTH_FACTOR = 100;

  private static final int FREE_LENGTH = 1_000_000;

  private final Cursor cursor;
  private int terms;

  TemplateParser(String text) {
    this.cursor = new Cursor(text);
  }

  Template whole() {
    List<Template> parts = new ArrayList<>();
    while (!cursor.atEnd()) {
      if (cursor.take("{{")) {
        parts.add(sum());
        expect("}}");
      } else {
        parts.add(constant(requireNonNull(cursor.takeText(PLAIN_TEXT))));
      }
    }
    return joined(parts);
  }

  private Template sum() {
    List<Template> parts = new ArrayList<>(List.of(chain()));
    while (take("+")) {
      parts.add(chain());
    }
    return joined(parts);
  }

  private Template chain() {
    Template result = start();
    while (isNext("[") || isNext(".")) {
      countTerm();
      result = take(".") ? method(result) : part(result, constant(""));
    }
    return result;
  }

  private Template start() {
    countTerm();
    if (take("(")) {
      Template inner = sum();
      expect(")");
      return inner;
    }
    if (isNext("\"") || isNext("'")) {
      return constant(string());
    }
    int start = cursor.position();
    if (!token(NAME, "old or a string").equals("old")) {
      throw cursor.error(start, "the only name is old");
    }
    return old -> old;
  }

  private Template method(Template subject) {
    int start = cursor.position();
    String name = token(NAME, "a method");
    if (!METHODS.contains(name)) {
      throw cursor.error(
          start, Words.quote(name) + " is not a method; " + Spelling.suggest(name, METHODS));
    }
    expect("(");
    if (name.equals("replace")) {
      Template from = argument(",");
      Template to = argument(")");
      return old -> replace(subject.apply(old), from.apply(old), to.apply(old), old);
    }
    if (name.equals("split")) {
      return part(subject, argument(")"));
    }
    expect(")");
    return switch (name) {
      case "toUpperCase" -> old -> subject.apply(old).toUpperCase(Locale.ROOT);
      case "toLowerCase" -> old -> subject.apply(old).toLowerCase(Locale.ROOT);
      default -> old -> Whitespace.trim(subject.apply(old));
    };
  }

  private Template argument(String closer) {
    Template argument = sum();
    expect(closer);
    return argument;
  }

  /** An index below 0 counts from the end. */
  private Template part(Template subject, Template separator) {
    if (!take("[")) {
      throw cursor.error(
          cursor.position(), "split gives several parts, so add an index, as in split(\"@\")[0]");
    }
    int index = Integer.parseInt(token(INTEGER, "an index"));
    expect("]");
    return old -> {
      List<String> parts = split(subject.apply(old), separator.apply(old));
      if (index >= parts.size() || -index > parts.size()) {
        throw EvaluationException.noSuchPart(index, parts.size());
      }
      return parts.get(index < 0 ? parts.size() + index : index);
    };
  }

  private static String replace(String text, String from, String to, String old) {
    List<String> parts = split(text, from);
    checkLength(text.length() + (parts.size() - 1L) * (to.length() - from.length()), old);
    return String.join(to, parts);
  }

  private static void checkLength(long length, String old) {
    long longest = FREE_LENGTH + (long) MAX_GROWTH_FACTOR * old.length();
    if (length > longest) {
      throw new EvaluationException("the result would be longer than " + longest + " characters");
    }
  }

  private static List<String> split(String text, String separator) {
    return separator.isEmpty()
        ? text.codePoints().mapToObj(Character::toString).toList()
        : List.of(text.split(Pattern.quote(separator), -1));
  }

  private String string() {
    int start = cursor.position();
    String quote = Character.toString(cursor.next());
    StringBuilder value = new StringBuilder();
    while (!cursor.take(quote)) {
      if (cursor.atEnd()) {
        throw cursor.error(start, "the string is never closed");
      }
      int c = cursor.next();
      value.appendCodePoint(c == '\\' && !cursor.atEnd() ? escaped() : c);
    }
    return value.toString();
  }

  private char escaped() {
    int backslash = cursor.position() - 1;
    int known = "\\\"'nrt".indexOf(cursor.next());
    if (known < 0) {
      throw cursor.error(
          backslash, "a backslash is allowed only before a quote, a backslash, n, r or t");
    }
    return "\\\"'\n\r\t".charAt(known);
  }

  private static Template constant(String value) {
    return old -> value;
  }

  private static Template joined(List<Template> parts) {
    return old -> {
      StringBuilder result = new StringBuilder();
      for (Template part : parts) {
        checkLength(result.append(part.apply(old)).length(), old);
      }
      return result.toString();
    };
  }

  private void countTerm() {
    if (++terms > MAX_TERMS) {
      throw cursor.error(cursor.position(), "the template has more than " + MAX_TERMS + " terms");
    }
  }

  private String token(Pattern pattern, String expected) {
    cursor.take(SPACE);
    String token = cursor.takeText(pattern);
    if (token == null) {
      throw cursor.error(cursor.position(), "expected " + expected);
    }
    return token;
  }

  private void expect(String sign) {
    if (!take(sign)) {
      throw cursor.error(cursor.position(), "expected " + Words.quote(sign));
    }
  }

  private boolean take(String sign) {
    return isNext(sign) && cursor.take(sign);
  }

  private boolean isNext(String sign) {
    cursor.take(SPACE);
    return cursor.sees(sign);
  }
}
