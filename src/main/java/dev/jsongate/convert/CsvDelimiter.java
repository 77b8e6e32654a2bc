package dev.jsongate.convert;

import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Words;
import dev.jsongate.parse.common.SyntaxRule;
import dev.jsongate.source.Source;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds out what parts the cells of a CSV text. Spreadsheets choose it by their locale, and the
 * file doesn't say.
 */
final class CsvDelimiter {
  private static final List<Character> USUAL = List.of(',', ';', '\t');
  private static final Pattern HEADER = Pattern.compile("[^\\s,;](?:\"[^\"]*+\"|[^\\r\\n])*+");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

  private CsvDelimiter() {}

  /** The one that a first line such as {@code sep=;} names, as Excel reads it. */
  static @Nullable Character declaredIn(Source source) {
    String first = source.lines().text(1);
    return first.matches("sep=[^\"]") ? first.charAt(first.length() - 1) : null;
  }

  /**
   * The delimiter in the header; of several, the one that gives every row as many cells as the
   * header.
   *
   * @throws FindingException if that leaves more than one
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
    if (present.size() < 2) {
      return present.isEmpty() ? ',' : present.get(0);
    }
    List<Character> fitting =
        present.stream().filter(delimiter -> fits(source, delimiter)).toList();
    if (fitting.size() > 1) {
      throw new FindingException(
          SyntaxRule.CSV
              .rule()
              .at(
                  source.span(0, source.lines().end(1)),
                  "the delimiter is ambiguous: every row fits "
                      + Words.series(
                          fitting.stream().map(CsvDelimiter::name).toList(), "as well as"))
              .withHelp(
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

  private static boolean fits(Source source, char delimiter) {
    try {
      return CsvRows.read(source, delimiter, 1).stream()
              .map(row -> row.items().size())
              .distinct()
              .count()
          == 1;
    } catch (FindingException e) {
      return false;
    }
  }

  static String name(char delimiter) {
    return switch (delimiter) {
      case ',' -> "commas";
      case ';' -> "semicolons";
      case '\t' -> "tabs";
      default -> Words.quote(String.valueOf(delimiter));
    };
  }
}
