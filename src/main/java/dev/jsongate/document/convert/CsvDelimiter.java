package dev.jsongate.document.convert;

import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Words;
import dev.jsongate.source.Source;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Detects the delimiter of a CSV text. Spreadsheets choose it by their locale, and the file doesn't
 * name it.
 */
final class CsvDelimiter {
  private static final List<Character> USUAL = List.of(',', ';', '\t');
  private static final char PIPE = '|';
  private static final Pattern HEADER = Pattern.compile("[^\\s,;](?:\"[^\"]*+\"|[^\\r\\n])*+");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

  private CsvDelimiter() {}

  /** The delimiter that a first line such as {@code sep=;} names, as Excel reads it. */
  static @Nullable Character declaredIn(Source source) {
    String first = source.lines().text(1);
    return first.matches("sep=[^\"]") ? first.charAt(first.length() - 1) : null;
  }

  /**
   * The delimiter in the header; of several, the one that gives every row as many cells as the
   * header.
   *
   * @throws FindingException if more than one delimiter does that
   */
  static char detect(Source source) {
    if (source.name().toLowerCase(Locale.ROOT).endsWith(".tsv")) {
      return '\t';
    }
    String header = unquotedHeader(source);
    List<Character> present =
        USUAL.stream()
            .filter(delimiter -> header.indexOf(delimiter) >= 0)
            .sorted(
                Comparator.comparingLong(
                    delimiter -> -header.chars().filter(c -> c == delimiter).count()))
            .toList();
    if (header.indexOf(PIPE) >= 0 && prefersPipes(source, present)) {
      return PIPE;
    }
    if (present.size() < 2) {
      return present.isEmpty() ? belowTitle(source) : present.get(0);
    }
    List<Character> fitting =
        present.stream().filter(delimiter -> fits(source, delimiter)).toList();
    if (fitting.size() > 1) {
      throw new FindingException(
          SyntaxRule.CSV.at(
              source.span(0, source.lines().end(1)),
              "the delimiter is ambiguous: every row fits "
                  + Words.series(fitting.stream().map(CsvDelimiter::name).toList(), "as well as"),
              "name it in the pipeline, as in \"input\": {\"delimiter\": \";\"}, or in a first"
                  + " line sep=;"));
    }
    return (fitting.isEmpty() ? present : fitting).get(0);
  }

  private static String unquotedHeader(Source source) {
    Matcher first = HEADER.matcher(source.text());
    if (!first.find()) {
      return "";
    }
    int start = source.lines().start(source.lines().lineOf(first.start()));
    return QUOTED.matcher(source.text().substring(start, first.end())).replaceAll("");
  }

  /** Pipes also occur in text, so they count only if no other delimiter of the header fits. */
  private static boolean prefersPipes(Source source, List<Character> others) {
    return others.isEmpty()
        ? fits(source, PIPE)
            || rows(source, PIPE).stream().skip(1).anyMatch(row -> row.items().size() > 1)
        : fits(source, PIPE) && others.stream().noneMatch(other -> fits(source, other));
  }

  /**
   * A first row without a delimiter is the header of one column, or a title. It is a title if a
   * delimiter splits most other rows in the same way; {@link CsvInput} then reports it.
   */
  private static char belowTitle(Source source) {
    char best = ',';
    int longest = 1;
    for (char delimiter : new char[] {',', ';', '\t', PIPE}) {
      List<JsonArray> rows = rows(source, delimiter);
      int usual = CsvRows.usualLength(rows.stream().skip(1).toList());
      if (usual > longest) {
        best = delimiter;
        longest = usual;
      }
    }
    return best;
  }

  private static boolean fits(Source source, char delimiter) {
    return rows(source, delimiter).stream().map(row -> row.items().size()).distinct().count() == 1;
  }

  /**
   * No rows if the quotes don't suit this delimiter. The chosen delimiter reports such an error.
   */
  private static List<JsonArray> rows(Source source, char delimiter) {
    try {
      return CsvRows.read(source, delimiter, 1);
    } catch (FindingException e) {
      return List.of();
    }
  }

  static String name(char delimiter) {
    return switch (delimiter) {
      case ',' -> "commas";
      case ';' -> "semicolons";
      case '\t' -> "tabs";
      case PIPE -> "pipes";
      default -> Words.quote(String.valueOf(delimiter));
    };
  }
}
