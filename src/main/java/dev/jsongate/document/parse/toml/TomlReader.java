package dev.jsongate.document.parse.toml;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.parse.common.Ellipses;
import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonBoolean;
import dev.jsongate.document.tree.JsonNull;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Numbers;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Fix;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.source.Encoding;
import dev.jsongate.source.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import org.tomlj.TomlValue;
import org.tomlj.TomlVersion;

/**
 * Builds a tree from TOML 1.1. The library says where things start; their ends, and the digits of
 * floats and dates, are taken from the text.
 */
public final class TomlReader {
  private static final Pattern SCHEMA_COMMENT =
      Pattern.compile("(?m)^[ \\t]*#:schema[ \\t]+(\\S.*?)[ \\t]*$");
  private static final Pattern BARE_VALUE = Pattern.compile("[\\w.:+-]++( \\d\\d:[\\w.:+-]++)?");
  private static final Pattern TIME_WITHOUT_SECONDS = Pattern.compile("^[^:]*+:\\d\\d(?!:)");
  private static final Pattern BARE_KEY = Pattern.compile("[\\w-]*+");
  private static final Pattern ELLIPSIS_VALUE =
      Pattern.compile("(?m)(?<==[ \\t]?)(\\.\\.\\.|…)(?=[ \\t]*(#.*)?$)");

  private static final int FIRST_TRIAL = 1 << 15;
  private static final int TRIAL_GROWTH = 8;

  private final Source source;
  private final String text;
  private final Limits limits;
  private final Set<Integer> omitted = new HashSet<>();

  /** The end of each string value, by its start. */
  private final NavigableMap<Integer, Integer> stringEnds = new TreeMap<>();

  private TomlReader(Source source, Limits limits, boolean partial) {
    this.source = source;
    this.limits = limits;
    this.text = partial ? withoutEllipses(source.text()) : source.text();
  }

  public static Parsed read(Source source, Limits limits, boolean partial) {
    Finding carriageReturn = TomlErrors.loneCarriageReturn(source);
    return carriageReturn != null
        ? Parsed.failed(carriageReturn)
        : new TomlReader(source, limits, partial).read();
  }

  /** The finding for a file that is not in UTF-8, the only encoding that TOML allows. */
  public static Finding wrongEncoding(Source source, Encoding encoding) {
    String remedy = "save it as UTF-8 without a byte-order mark";
    return SyntaxRule.INVALID_ENCODING
        .at(source.span(0, 0), "TOML must be UTF-8, but the file is " + encoding.describe(), remedy)
        .withFix(new Fix.Recode(remedy));
  }

  private String withoutEllipses(String partialText) {
    return ELLIPSIS_VALUE
        .matcher(Ellipses.blankLines(partialText))
        .replaceAll(
            ellipsis -> {
              omitted.add(ellipsis.start());
              return "1".repeat(ellipsis.group().length());
            });
  }

  private Parsed read() {
    TomlParseOptions options =
        TomlParseOptions.sourceless()
            .withVersion(TomlVersion.V1_1_0)
            .withMaxNestingDepth(limits.of(Limit.DEPTH));
    TomlParseResult result = parse(text, part -> Toml.parse(part, options));
    if (result.hasErrors()) {
      return new Parsed(List.of(), TomlErrors.findings(source, result.errors(), limits));
    }
    JsonValue root = table(result, 0, 1);
    return new Parsed(
        List.of(new Document(source, Syntax.TOML, root, List.of(), omitted, schemaComment())),
        List.of());
  }

  /**
   * The library can't be told to stop, and is slow to recover from an error. So a long text is
   * parsed whole only if its start doesn't already have more errors than are reported.
   */
  static TomlParseResult parse(String text, Function<String, TomlParseResult> library) {
    for (long length = FIRST_TRIAL; length < text.length() / 2; length *= TRIAL_GROWTH) {
      TomlParseResult start =
          library.apply(text.substring(0, text.lastIndexOf('\n', (int) length) + 1));
      if (TomlErrors.areTooMany(start.errors())) {
        return start;
      }
    }
    return library.apply(text);
  }

  /** The schema that the first {@code #:schema} line outside a string names. */
  private @Nullable JsonString schemaComment() {
    Matcher comment = SCHEMA_COMMENT.matcher(text);
    while (comment.find()) {
      Map.Entry<Integer, Integer> string = stringEnds.floorEntry(comment.start());
      if (string == null || string.getValue() <= comment.start()) {
        return new JsonString(comment.group(1), comment.start(1), comment.end(1));
      }
    }
    return null;
  }

  private JsonValue value(TomlValue value, int fallback, int depth) {
    int start = offset(value.position(), fallback);
    if (value.isTable() || value.isArray()) {
      if (depth >= limits.of(Limit.DEPTH)) {
        throw limits.exceeded(Limit.DEPTH, source.span(start, start), "nesting is too deep");
      }
      return value.isTable()
          ? table(value.getTable(), start, depth + 1)
          : array(value.getArray(), start, depth + 1);
    }
    if (value.isString()) {
      JsonString string = new JsonString(value.getString(), start, stringEnd(start));
      stringEnds.put(start, string.end());
      return string;
    }
    int end = end(BARE_VALUE, start);
    String written = text.substring(start, end);
    if (omitted.contains(start)) {
      return new JsonNull(start, end);
    }
    if (value.isBoolean()) {
      return new JsonBoolean(value.getBoolean(), start, end);
    }
    if (value.isDouble() && !Double.isFinite(value.getDouble())) {
      return Numbers.nonFinite(written, start, end);
    }
    return value.isLong() || value.isDouble()
        ? Numbers.respelt(written, start, end, source, limits)
        : new JsonString(inRfc3339(written), start, end);
  }

  /** The formats of JSON Schema need the T and the seconds, which TOML may omit. */
  private static String inRfc3339(String dateOrTime) {
    return TIME_WITHOUT_SECONDS.matcher(dateOrTime.replace(' ', 'T')).replaceFirst("$0:00");
  }

  private JsonValue table(TomlTable table, int start, int depth) {
    List<Member> members = new ArrayList<>();
    int end = start;
    for (String name : table.keySet()) {
      TomlKeyValue entry = requireNonNull(table.entry(List.of(name)));
      int statement = offset(entry.position(), start);
      JsonString key = key(name, statement);
      JsonValue value = value(entry.value(), statement, depth);
      members.add(new Member(name, key.start(), key.end(), value));
      end = Math.max(end, Math.max(key.end(), value.end()));
    }
    return new JsonObject(members, start, text.startsWith("{", start) ? closerEnd(end, '}') : end);
  }

  private JsonValue array(TomlArray array, int start, int depth) {
    List<JsonValue> items = new ArrayList<>();
    for (int i = 0; i < array.size(); i++) {
      items.add(value(array.entry(i).value(), start, depth));
    }
    int end = items.isEmpty() ? start : items.get(items.size() - 1).end();
    boolean ofHeaders = !items.isEmpty() && items.get(0).start() == start;
    return new JsonArray(items, start, ofHeaders ? end : closerEnd(end, ']'));
  }

  /** Finds the name among the parts of the dotted key or header at {@code statement}. */
  private JsonString key(String name, int statement) {
    JsonString found = new JsonString(name, statement, statement);
    int start = skip("[ \t", statement);
    while (true) {
      boolean quoted = text.startsWith("\"", start) || text.startsWith("'", start);
      int end = quoted ? stringEnd(start) : end(BARE_KEY, start);
      String part = text.substring(start, end);
      if (quoted ? Toml.parseDottedKey(part).equals(List.of(name)) : part.equals(name)) {
        found = new JsonString(name, start, end);
      }
      int next = skip(" \t", end);
      if (!text.startsWith(".", next)) {
        return found;
      }
      start = skip(" \t", next + 1);
    }
  }

  private int stringEnd(int start) {
    char quote = text.charAt(start);
    String delimiter =
        String.valueOf(quote)
            .repeat(text.startsWith(String.valueOf(quote).repeat(3), start) ? 3 : 1);
    int i = start + delimiter.length();
    while (i < text.length() && !text.startsWith(delimiter, i)) {
      i += quote == '"' && text.charAt(i) == '\\' ? 2 : 1;
    }
    return skip(String.valueOf(quote), Math.min(i, text.length()));
  }

  private int closerEnd(int from, char closer) {
    boolean inComment = false;
    for (int i = from; i < text.length(); i++) {
      inComment = text.charAt(i) == '#' || (inComment && text.charAt(i) != '\n');
      if (!inComment && text.charAt(i) == closer) {
        return i + 1;
      }
    }
    return from;
  }

  private int skip(String characters, int from) {
    int i = from;
    while (i < text.length() && characters.indexOf(text.charAt(i)) >= 0) {
      i++;
    }
    return i;
  }

  private int end(Pattern pattern, int start) {
    Matcher matcher = pattern.matcher(text).region(start, text.length());
    return matcher.lookingAt() ? matcher.end() : start;
  }

  private int offset(@Nullable TomlPosition position, int fallback) {
    return position == null ? fallback : source.lines().offset(position.line(), position.column());
  }
}
