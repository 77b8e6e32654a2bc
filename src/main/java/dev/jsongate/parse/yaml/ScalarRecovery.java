package dev.jsongate.parse.yaml;

import dev.jsongate.source.LineIndex;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.ScannerException;
import org.snakeyaml.engine.v2.scanner.Scanner;
import org.snakeyaml.engine.v2.scanner.ScannerImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.tokens.ScalarToken;
import org.snakeyaml.engine.v2.tokens.Token;

/**
 * Reads the valid scalars that the library's scanner rejects: a block scalar of blank lines, and a
 * string with the escape {@code \L} or {@code \P}. The scanner then continues after the scalar.
 */
final class ScalarRecovery {
  private final YamlText text;
  private final StreamReader reader;

  /** The scanner may still hold tokens that come before these. */
  private final Queue<Recovered> waiting = new ArrayDeque<>(0);

  private record Recovered(ScalarToken token, ScannerException failure) {}

  ScalarRecovery(YamlText text, StreamReader reader) {
    this.text = text;
    this.reader = reader;
  }

  /** Reads the scalar at which the scanner failed, or throws the failure if it is a real error. */
  void recoverFrom(ScannerException failure) {
    Mark context = failure.getContextMark().orElseThrow(() -> failure);
    String problem = failure.getProblem();
    if (problem.contains("leading empty lines contain more spaces")) {
      waiting.add(new Recovered(blankBlockScalar(context, failure), failure));
    } else if (problem.matches("found unknown escape character [LP]\\(\\d+\\)")) {
      waiting.add(new Recovered(quotedScalar(context), failure));
    } else {
      throw failure;
    }
  }

  boolean hasTokenBefore(Token next) {
    return !waiting.isEmpty() && indexOf(waiting.element().token()) < indexOf(next);
  }

  /**
   * The first recovered scalar.
   *
   * @param indentation that of the enclosing block collection
   */
  Token take(int indentation) {
    Recovered first = waiting.remove();
    // A more indented line is the block scalar's content, and then the scanner was right.
    Mark nextLine = first.failure().getProblemMark().orElseThrow();
    if (first.token().getStyle() == ScalarStyle.LITERAL
        && nextLine.getColumn() > indentation
        && text.offset(nextLine) < text.text().length()) {
      throw first.failure();
    }
    return first.token();
  }

  private static int indexOf(Token token) {
    return token.getStartMark().orElseThrow().getIndex();
  }

  private ScalarToken blankBlockScalar(Mark end, ScannerException failure) {
    LineIndex lines = text.source().lines();
    int lineAfter = lines.lineOf(text.offset(end));
    int line = lineAfter - 1;
    while (line > 1 && text.text().substring(lines.start(line), lines.end(line)).isBlank()) {
      line--;
    }
    Matcher header =
        Pattern.compile("(?<![^ \\t])[|>]([+-]?)[ \\t]*+(#.*)?$").matcher(lines.text(line));
    if (!header.find()) {
      throw failure;
    }
    int length = text.text().codePointCount(lines.start(line) + header.start(), text.offset(end));
    Mark start =
        new Mark(end.getName(), end.getIndex() - length, line - 1, header.start(), new int[0], 0);
    String value = header.group(1).equals("+") ? "\n".repeat(lineAfter - line - 1) : "";
    return new ScalarToken(value, false, ScalarStyle.LITERAL, Optional.of(start), Optional.of(end));
  }

  /** Scans a copy of the string in which the two escapes have their numeric form. */
  private ScalarToken quotedScalar(Mark start) {
    String all = text.text();
    StringBuilder copy = new StringBuilder("\"");
    int at = text.offset(start) + 1;
    for (; at < all.length() && all.charAt(at) != '"'; at++) {
      copy.append(all.charAt(at));
      if (all.charAt(at) == '\\' && at + 1 < all.length()) {
        char escape = all.charAt(++at);
        copy.append(escape == 'L' ? "u2028" : escape == 'P' ? "u2029" : escape);
      }
    }
    String value = valueOf(at < all.length() ? copy + "\"" : copy.toString(), start);
    reader.forward(all.codePointCount(text.offset(reader.getMark().orElseThrow()), at + 1));
    return new ScalarToken(
        value, false, ScalarStyle.DOUBLE_QUOTED, Optional.of(start), reader.getMark());
  }

  private static String valueOf(String quoted, Mark place) {
    LoadSettings settings = LibrarySettings.of(quoted);
    Scanner scanner = new ScannerImpl(settings, new StreamReader(settings, quoted));
    try {
      scanner.next();
      return ((ScalarToken) scanner.peekToken()).getValue();
    } catch (ScannerException e) {
      Optional<Mark> inFile = Optional.of(place);
      throw new ScannerException(e.getContext(), inFile, e.getProblem(), inFile);
    } catch (NumberFormatException e) {
      throw badEscapeAt(Optional.of(place));
    }
  }

  /** The scanner has no error of its own for a numeric escape that is cut off or too large. */
  static ScannerException badEscapeAt(Optional<Mark> place) {
    return new ScannerException("while scanning a double-quoted scalar", place, "escape", place);
  }
}
