package dev.jsongate.report.mask;

import static java.util.stream.Collectors.joining;

import dev.jsongate.finding.Credentials;
import dev.jsongate.source.Source;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The parts of a text that hold credentials. They are found in the text rather than in a tree, so
 * that it works in every syntax, in a page, and in a file that can't be parsed.
 */
final class Secrets {
  private static final String QUOTES = "\"'“”‘’";
  private static final int LONGEST_KEY = 100;
  private static final int LONGEST_ELEMENT = 20_000;
  private static final int NEAR = 500;
  private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");
  private static final Pattern SEPARATOR =
      Pattern.compile("\\\\?[" + QUOTES + "]?(?:\\s|/\\*[^*]*+\\*/)*+(?::=?|=>?)");

  private final String text;
  private final BitSet hidden = new BitSet();

  private Secrets(String text) {
    this.text = text;
  }

  /** The same for a file, whose name tells whether its keys head columns. */
  static Secrets in(Source source, Set<String> keys) {
    Secrets secrets = in(source.text(), keys);
    if (SecretColumns.mayBeIn(source.name())) {
      new SecretColumns(source.text(), secrets.hidden).hide(keys);
    }
    return secrets;
  }

  /** An empty key among {@code keys} stands for the whole document. */
  static Secrets in(String text, Set<String> keys) {
    Secrets secrets = new Secrets(text);
    SecretValues values = new SecretValues(text, secrets.hidden);
    if (keys.contains("")) {
      values.hideScalars(0, text.length());
      return secrets;
    }
    String named =
        keys.stream()
            .map(key -> "|" + Pattern.quote(key))
            .sorted(Comparator.reverseOrder())
            .collect(joining());
    Matcher stem =
        Pattern.compile("\\\\u00" + named + "|(?i:" + Credentials.STEMS + ")").matcher(text);
    for (int at = 0; at < text.length() && stem.find(at); ) {
      at = secrets.hideValueOfKey(stem.start(), stem.end(), keys, values);
    }
    return secrets;
  }

  /** Returns where to look on. */
  private int hideValueOfKey(int stemStart, int stemEnd, Set<String> keys, SecretValues values) {
    int start = extend(stemStart - 1, -1, "") + 1;
    int end = extend(stemEnd, 1, "");
    if (isQuote(extend(start - 1, -1, " ")) && isQuote(extend(end, 1, " "))) {
      start = extend(start - 1, -1, " ") + 1;
      end = extend(end, 1, " ");
    }
    String key =
        ESCAPE
            .matcher(text.substring(start, end))
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group(1), 16))));
    if (!keys.contains(key)
        && !keys.contains(key.substring(key.lastIndexOf('.') + 1))
        && !Credentials.isNamedBy(key)) {
      return end;
    }
    Matcher separator = SEPARATOR.matcher(text).region(end, text.length());
    int prefixStart = text.startsWith(":", start - 1) ? extend(start - 2, -1, "") + 1 : start;
    if (separator.lookingAt()) {
      return values.hide(separator.end(), start, isQuote(end));
    }
    if (text.startsWith("<", prefixStart - 1)
        && (text.startsWith(">", end) || text.startsWith(" ", end))) {
      return hideElement(text.substring(prefixStart, end), end);
    }
    if (text.startsWith("]", end)
        && text.startsWith("[", start - 1)
        && values.startsLine(start - 1)) {
      return values.hideTable(end + 1);
    }
    boolean lacksColon =
        isQuote(end)
            ? isQuote(start - 1)
            : values.startsLine(start) || (isQuote(start - 1) && values.startsLine(start - 1));
    return lacksColon ? values.hideOnLine(isQuote(end) ? end + 1 : end) : end;
  }

  /**
   * Hides what follows the name of an XML element, up to its end tag; without one, to the end of
   * the line.
   */
  private int hideElement(String name, int nameEnd) {
    Matcher close =
        Pattern.compile("</" + Pattern.quote(name))
            .matcher(text)
            .region(nameEnd, Math.min(text.length(), nameEnd + LONGEST_ELEMENT));
    int lineEnd = text.indexOf('\n', nameEnd);
    int end = close.find() ? close.start() : lineEnd < 0 ? text.length() : lineEnd;
    hidden.set(nameEnd + 1, end);
    return end;
  }

  private int extend(int from, int direction, String more) {
    int i = from;
    while (i >= 0
        && i < text.length()
        && Math.abs(i - from) < LONGEST_KEY
        && (Character.isLetterOrDigit(text.charAt(i))
            || ("_-.$" + more).indexOf(text.charAt(i)) >= 0
            || text.startsWith("\\u", i))) {
      i += direction;
    }
    return i;
  }

  private boolean isQuote(int offset) {
    return offset >= 0 && offset < text.length() && QUOTES.indexOf(text.charAt(offset)) >= 0;
  }

  boolean touch(int start, int end) {
    int next = hidden.nextSetBit(start);
    return next >= 0 && next < end;
  }

  /** A part of the text, with a star for each hidden character. */
  String masked(int start, int end) {
    char[] chars = text.substring(start, end).toCharArray();
    BitSet part = hidden.get(start, end);
    for (int i = part.nextSetBit(0); i >= 0; i = part.nextSetBit(i + 1)) {
      chars[i] = chars[i] == '\n' || chars[i] == '\r' ? chars[i] : '*';
    }
    return new String(chars);
  }

  /** The longer words of the secrets at and near a place. */
  List<String> wordsAround(int start, int end) {
    StringBuilder secret = new StringBuilder();
    for (int i = Math.max(0, start - NEAR);
        i < Math.min(text.length(), Math.min(end, start + NEAR) + NEAR);
        i++) {
      secret.append(hidden.get(i) ? text.charAt(i) : ' ');
    }
    return Arrays.stream(secret.toString().split("[^\\p{L}\\p{N}]+", -1))
        .filter(word -> word.length() > 2)
        .toList();
  }
}
