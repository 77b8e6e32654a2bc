package dev.jsongate.document.convert;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The rows of a CSV text under one delimiter, with the span of each cell. Empty rows are skipped.
 */
final class CsvRows {
  private final Source source;
  private final String text;
  private final char delimiter;

  private CsvRows(Source source, char delimiter) {
    this.source = source;
    this.text = source.text();
    this.delimiter = delimiter;
  }

  /**
   * Each row is an array of strings.
   *
   * @throws FindingException at a quote that makes the rest of the text ambiguous
   */
  static List<JsonArray> read(Source source, char delimiter, int firstLine) {
    CsvRows reader = new CsvRows(source, delimiter);
    List<JsonArray> rows = new ArrayList<>();
    try {
      for (CsvRecord record : reader.records()) {
        if (record.getStartingLineNumber() >= firstLine
            && record.getFields().stream().anyMatch(cell -> !cell.isBlank())) {
          rows.add(reader.row(record));
        }
      }
    } catch (CsvParseException e) {
      throw new FindingException(reader.atBadQuote());
    }
    return rows;
  }

  /** The number of cells, above 1, that several rows and at least half of all have; otherwise 0. */
  static int usualLength(List<JsonArray> rows) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (JsonArray row : rows) {
      int length = row.items().size();
      int count = counts.merge(length, 1, Integer::sum);
      if (length > 1 && count > 1 && count * 2 >= rows.size()) {
        return length;
      }
    }
    return 0;
  }

  /** Our own limits apply instead of the library's, and {@link CsvInput} checks a row's length. */
  private CsvReader<CsvRecord> records() {
    int most = text.length() + 2;
    return CsvReader.builder()
        .fieldSeparator(delimiter)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .allowUnclosedQuote(false)
        .maxBufferSize(Math.max(most, 1 << 24))
        .build(
            CsvRecordHandler.of(
                bounds -> bounds.maxFields(most).maxFieldSize(most).maxRecordSize(most)),
            text);
  }

  private JsonArray row(CsvRecord record) {
    int start = source.lines().start((int) record.getStartingLineNumber());
    int at = start;
    List<JsonValue> cells = new ArrayList<>();
    for (String cell : record.getFields()) {
      int end =
          at
              + (text.startsWith("\"", at)
                  ? cell.replace("\"", "\"\"").length() + 2
                  : cell.length());
      cells.add(new JsonString(cell.replace("\r\n", "\n").replace('\r', '\n'), at, end));
      at = end + 1;
    }
    return new JsonArray(cells, start, at - 1);
  }

  /**
   * The library doesn't say where it has stopped, which is after the cells that are well formed.
   */
  private Finding atBadQuote() {
    String end = Pattern.quote(String.valueOf(delimiter)) + "\\r\\n";
    Matcher cell =
        Pattern.compile("(?:(?:\"[^\"]*+\")++|(?!\")[^" + end + "]*+)[" + end + "]").matcher(text);
    int at = 0;
    while (cell.region(at, text.length()).lookingAt()) {
      at = cell.end();
    }
    return SyntaxRule.CSV.at(
        source.span(at, Math.min(at + 1, text.length())),
        "the cell that this quote opens is never closed, or continues after its closing quote",
        "end the cell with a quote, and double each quote inside it");
  }
}
