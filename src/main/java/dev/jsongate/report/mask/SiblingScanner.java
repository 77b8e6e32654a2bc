package dev.jsongate.report.mask;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Hides the values that a {@link SiblingLabel} in the same object makes secret, in either order.
 * Objects are recognized by braces, by YAML's indentation and by TOML's headers.
 */
final class SiblingScanner {
  private static final Pattern WORD = Pattern.compile("[\\w$.-]++|'[^'\\v]*+'(?=\\s*+[:,}\\v])");

  /** The colon between two strings may be missing. */
  private static final Pattern SEPARATOR = Pattern.compile("[ \\t]*+[:=]| ++(?=\")");

  private static final Pattern SHORT_VALUE = Pattern.compile("\\s*+[\"']?([^\"'\\v,{}#]{1,100}+)");
  private static final Pattern SECTION =
      Pattern.compile("(?m)---|```|\\[{1,2}+[\\w. \"-]++]{1,2}+[ \\t]*+(?:#|$)");

  private record Property(String key, int keyStart, int valueStart) {}

  private record Key(String lowerCase, boolean mayBeHidden, boolean mayBeLabel) {
    static Key of(String written) {
      String key = written.toLowerCase(Locale.ROOT);
      return new Key(key, SiblingLabel.anyHides(key), SiblingLabel.mayBeLabel(key));
    }
  }

  /** An object that is open. For one in braces, the column is the indentation of its first line. */
  private static final class OpenObject {
    final String parentKey;
    final int column;
    final boolean hasBraces;
    final Set<SiblingLabel> labels = EnumSet.noneOf(SiblingLabel.class);
    final List<Property> candidates = new ArrayList<>();
    String lastKey = "";

    OpenObject(String parentKey, int column, boolean hasBraces) {
      this.parentKey = parentKey;
      this.column = column;
      this.hasBraces = hasBraces;
    }
  }

  private final RawText text;
  private final SecretNames names;
  private final Deque<OpenObject> open = new ArrayDeque<>(List.of(new OpenObject("", -1, false)));
  private final List<Property> secrets = new ArrayList<>();
  private final Map<String, Key> keys = new HashMap<>();
  private int indent;

  SiblingScanner(RawText text, SecretNames names) {
    this.text = text;
    this.names = names;
  }

  void scan(SecretValues values) {
    for (int at = readLineStart(0); at < text.length(); ) {
      at = readToken(at);
    }
    closeDeeperThan(-1);
    secrets.sort((one, other) -> one.keyStart() - other.keyStart());
    int hiddenTo = 0;
    for (Property secret : secrets) {
      if (secret.keyStart() >= hiddenTo) {
        hiddenTo = values.hide(secret.valueStart(), secret.keyStart());
      }
    }
  }

  private int readToken(int at) {
    char c = text.at(at);
    if (text.endsLine(at)) {
      return readLineStart(at + 1);
    } else if (c == '{') {
      open.push(new OpenObject(open.element().lastKey, indent, true));
    } else if (c == '}' && open.element().hasBraces) {
      close();
    } else if (c == '"' || c == '\'' || c == '$' || Character.isLetterOrDigit(c)) {
      int end = c == '"' ? text.stringEnd(at) : text.skip(WORD, at);
      if (end > at) {
        return readProperty(at, end);
      }
    }
    return at + 1;
  }

  private int readLineStart(int lineStart) {
    int at = text.indentEnd(lineStart);
    if (text.isOneOf("#\r\n", at)) {
      return text.lineEnd(at);
    }
    indent = at - lineStart;
    // A brace in a comment or a block scalar may never be closed.
    while (open.element().hasBraces
        && open.element().column >= indent
        && !text.isOneOf("\"'{}[],/", at)) {
      close();
    }
    if (open.element().hasBraces) {
      return at;
    }
    closeDeeperThan(text.matches(SECTION, at) ? -1 : indent);
    while (text.at(at) == '-' && text.at(at + 1) == ' ') {
      at = text.indentEnd(at + 1);
    }
    if (at - lineStart > open.element().column) {
      open.push(new OpenObject(open.element().lastKey, at - lineStart, false));
    }
    return at;
  }

  /** Notes a string or word if it is a key. */
  private int readProperty(int start, int end) {
    int valueStart =
        text.at(end) == ':' ? end + 1 : text.isOneOf(" \t=", end) ? text.skip(SEPARATOR, end) : end;
    if (valueStart == end) {
      return end;
    }
    int quote = text.isQuote(start) ? 1 : 0;
    boolean isValue =
        text.at(valueStart - 1) == ' '
            && (quote == 0 || text.isOneOf(":=", text.previousNonBlank(start)));
    if (isValue || end - start <= 2 * quote) {
      return end;
    }
    Key known = keys.computeIfAbsent(text.string().substring(start + quote, end - quote), Key::of);
    String key = known.lowerCase();
    OpenObject object = open.element();
    object.lastKey = key;
    if (known.mayBeHidden()) {
      object.candidates.add(new Property(key, start + quote, valueStart));
    }
    Matcher value = known.mayBeLabel() ? text.match(SHORT_VALUE, valueStart) : null;
    SiblingLabel label =
        value == null
            ? null
            : SiblingLabel.of(object.parentKey, key, value.group(1).strip(), names);
    if (label != null) {
      object.labels.add(label);
    }
    return valueStart;
  }

  private void closeDeeperThan(int column) {
    while (open.element().column > column) {
      close();
    }
  }

  private void close() {
    OpenObject object = open.pop();
    for (Property candidate : object.candidates) {
      if (!object.labels.isEmpty()
          && object.labels.stream().anyMatch(label -> label.hides(candidate.key()))) {
        secrets.add(candidate);
      }
    }
    // In an API description, a parameter's example stands next to its schema.
    if (open.element().lastKey.equals("schema")
        && object.labels.contains(SiblingLabel.SECRET_SCHEMA)) {
      open.element().labels.add(SiblingLabel.SECRET_SCHEMA);
    }
  }
}
