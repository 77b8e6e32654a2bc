package dev.jsongate.report.secret;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Hides the value after each secret name: a key, a TOML table, an XML element or an option. */
final class SecretKeyScanner {
  private static final int MAX_KEY_LENGTH = 100;
  private static final int MAX_ELEMENT_LENGTH = 20_000;
  private static final char NO_QUOTE = '\n';
  private static final Pattern SEPARATOR =
      Pattern.compile(
          "(?:\\[[\\w.-]{0,99}+])?\\\\?[\"'“”‘’]?]?(?:\\s|/\\*[^*]*+\\*/)*+(?::=?|=(?!= )>?)");

  /** The argument of an option, in a command line or in the next item of a list. */
  private static final Pattern ARGUMENT =
      Pattern.compile(
          "(?:[\"']?(?:\\s*+,\\s*+|\\s*+(?<=\\s)- )| ++)(?!['\"]?(?:--|\\$\\{))"
              + "(?:\\\\?\"((?:[^\"\\\\\\v]++|\\\\[^\"])*+)|'([^'\\v]*+)|([^\\s\"]++))");

  private static final Pattern CONTAINER = Pattern.compile("[ \\t]*+(?:\\{|\\R\\s*+[\\w$-]++:\\s)");

  /**
   * The value after a name and a space, as in SQL and in commands. Prose has such names too, so the
   * value must be quoted, or have letters and digits.
   */
  private static final Pattern NEXT_WORD =
      Pattern.compile(
          "(?: (?i:for) \\S{1,99}+ =)?["
              + " (](?!\\W{0,2}\\$\\{)(?:\\\\\"([^\"\\\\\\v]++)|'{1,2}+([^\\s',][^'\\v]*+)'"
              + "|(?=[^\\s\"\\d]*+\\d)(?=[^\\s\"A-Za-z]*+[A-Za-z])(\\w[^\\s\"]{6,}+))");

  private final RawText text;
  private final SecretNames names;
  private final CredentialPatterns forms;
  private final SecretValues values;
  private int next;

  /** The end of the last object or array of each secrecy. Those inside it need no more work. */
  private final Map<Secrecy, Integer> containerEnds = new EnumMap<>(Secrecy.class);

  /** How far {@link #openQuoteAt} has read, and its result there. */
  private int quotesReadTo;

  private char openQuote = NO_QUOTE;

  SecretKeyScanner(RawText text, SecretNames names, CredentialPatterns forms, SecretValues values) {
    this.text = text;
    this.names = names;
    this.forms = forms;
    this.values = values;
    this.next = names.nextCandidate(text, 0);
  }

  /** Goes on with the names that start before an offset. */
  void scanTo(int end) {
    while (next < end) {
      int stem = names.stemLengthAt(text.string(), next);
      int from =
          stem == 0
              ? next + 1
              : hideAfterName(extend(next - 1, -1, "") + 1, extend(next + stem, 1, ""));
      next = names.nextCandidate(text, from);
    }
  }

  /** Returns the offset at which the search continues. */
  private int hideAfterName(int wordStart, int wordEnd) {
    Secrecy ofWord = rate(wordStart, wordEnd);
    boolean isOption = text.at(wordStart) == '-';
    if (ofWord.compareTo(isOption ? Secrecy.NONE : Secrecy.POSSIBLE) > 0
        && (isOption || !text.startsLine(wordStart))) {
      int end = hideArgument(isOption ? ARGUMENT : NEXT_WORD, wordEnd, ofWord);
      if (end > wordEnd) {
        return end;
      }
    }
    // A quoted key may have several words.
    int before = extend(wordStart - 1, -1, " ");
    int after = extend(wordEnd, 1, " ");
    boolean quoted = text.isQuote(before) && text.isQuote(after) && text.at(after - 1) != ' ';
    if (quoted && isValue(before, after)) {
      return wordEnd;
    }
    int start = quoted ? before + 1 : wordStart;
    int end = quoted ? after : wordEnd;
    Secrecy secrecy = quoted ? rate(start, end) : ofWord;
    if (secrecy == Secrecy.NONE) {
      return wordEnd;
    }
    int separatorEnd = text.skip(SEPARATOR, end);
    return separatorEnd > end
        ? hideValue(start, end, separatorEnd, secrecy)
        : hideWithoutSeparator(start, end, secrecy);
  }

  /** Whether a string is a value, and so no key. Descriptions are full of secret names. */
  private boolean isValue(int openQuote, int closeQuote) {
    return text.at(text.previousNonBlank(openQuote)) == ':' && text.isOneOf(",}", closeQuote + 1);
  }

  private Secrecy rate(int start, int end) {
    return names.rate(text.string().substring(start, end));
  }

  private int hideValue(int start, int end, int separatorEnd, Secrecy secrecy) {
    BitSet found = forms.scanTo(separatorEnd);
    // A parameter of a URL, or the user in "https://x-access-token:abc@host".
    boolean isDelimited =
        text.isOneOf("?&;/", start - 1)
            && found.get(separatorEnd)
            && text.at(found.nextClearBit(separatorEnd) - 1) != '\\';
    // In an API description, "/oauth/token" is a path.
    boolean isPath =
        text.at(extend(start - 1, -1, "/{}") + 1) == '/' && text.matches(CONTAINER, separatorEnd);
    if (isDelimited || isPath) {
      return separatorEnd;
    }
    char quote = text.isQuote(end) ? NO_QUOTE : openQuoteAt(start);
    if (quote != NO_QUOTE) {
      int readableEnd = secrecy.skipReadable(text, separatorEnd);
      return readableEnd > separatorEnd
          ? readableEnd
          : values.hideRestOfString(separatorEnd, quote);
    }
    IntSupplier hide = () -> values.hide(separatorEnd, start, secrecy);
    return values.isContainer(separatorEnd)
        ? hideContainer(separatorEnd, secrecy, hide)
        : hide.getAsInt();
  }

  /** The search continues inside, since a member may be more secret than its container. */
  private int hideContainer(int start, Secrecy secrecy, IntSupplier hide) {
    if (start >= containerEnds.getOrDefault(secrecy, 0)) {
      containerEnds.put(secrecy, hide.getAsInt());
    }
    return start;
  }

  private int hideWithoutSeparator(int start, int end, Secrecy secrecy) {
    int prefixStart = text.at(start - 1) == ':' ? extend(start - 2, -1, "") + 1 : start;
    if (text.at(prefixStart - 1) == '<' && text.isOneOf("> ", end)) {
      return hideElement(text.string().substring(prefixStart, end), end, secrecy);
    }
    int bracket = text.at(start - 2) == '[' ? start - 2 : start - 1;
    if (text.at(end) == ']' && text.at(bracket) == '[' && text.startsLine(bracket)) {
      return hideContainer(end, secrecy, () -> values.hideTable(end + 1, secrecy));
    }
    boolean lacksColon =
        text.isQuote(end)
            ? text.isQuote(start - 1) && !text.isOneOf(":=", text.previousNonBlank(start - 1))
            : text.startsLine(text.isQuote(start - 1) ? start - 1 : start);
    return lacksColon ? values.hideOnLine(text.isQuote(end) ? end + 1 : end, secrecy) : end;
  }

  /** The pattern has one group for each way to quote the argument. */
  private int hideArgument(Pattern pattern, int nameEnd, Secrecy secrecy) {
    Matcher argument = text.match(pattern, nameEnd);
    if (argument == null) {
      return nameEnd;
    }
    int group = argument.start(1) >= 0 ? 1 : argument.start(2) >= 0 ? 2 : 3;
    return values.hideRange(argument.start(group), argument.end(group), secrecy);
  }

  /** Hides an XML element up to its end tag, or without an end tag, up to the end of the line. */
  private int hideElement(String name, int nameEnd, Secrecy secrecy) {
    int limit = Math.min(text.length(), nameEnd + MAX_ELEMENT_LENGTH);
    int close = text.string().substring(nameEnd, limit).indexOf("</" + name);
    return values.hideRange(
        nameEnd + 1, close >= 0 ? nameEnd + close : text.lineEnd(nameEnd), secrecy);
  }

  /** The quote that is open on the line at an offset. The offsets of successive calls must grow. */
  private char openQuoteAt(int offset) {
    // No quote stays open past a line break, so earlier lines need not be read.
    int lineStart = offset;
    while (lineStart > quotesReadTo && !text.endsLine(lineStart - 1)) {
      lineStart--;
    }
    if (lineStart > quotesReadTo) {
      quotesReadTo = lineStart;
      openQuote = NO_QUOTE;
    }
    for (; quotesReadTo < offset; quotesReadTo++) {
      char c = text.at(quotesReadTo);
      if (c == openQuote) {
        openQuote = NO_QUOTE;
      } else if (openQuote == NO_QUOTE && (c == '"' || opensSingleQuoted(quotesReadTo))) {
        openQuote = c;
      } else if (c == '\\') {
        quotesReadTo++;
      }
    }
    return openQuote;
  }

  /** Elsewhere, the character is an apostrophe. */
  private boolean opensSingleQuoted(int offset) {
    return text.at(offset) == '\'' && text.isOneOf(":=[,-", text.previousNonBlank(offset));
  }

  /** The first offset in a direction that is not part of a name. */
  private int extend(int from, int direction, String moreCharacters) {
    int i = from;
    while (Math.abs(i - from) < MAX_KEY_LENGTH
        && (Character.isLetterOrDigit(text.at(i))
            || text.isOneOf("_-.$", i)
            || text.isOneOf(moreCharacters, i)
            || text.string().startsWith("\\u", i))) {
      i += direction;
    }
    return i;
  }
}
