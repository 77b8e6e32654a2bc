package dev.jsongate.document.convert;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.parse.TextFile;
import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Words;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads CSV as an array of objects, with the header's cells as keys and every value a string. */
final class CsvInput {
  private final Source source;
  private final char delimiter;
  private final List<Finding> errors = new ArrayList<>();

  private CsvInput(Source source, char delimiter) {
    this.source = source;
    this.delimiter = delimiter;
  }

  static Parsed read(TextFile file, @Nullable Character chosen) {
    Source source = file.source();
    if (source.text().startsWith("PK\u0003\u0004")) {
      throw new FindingException(
          SyntaxRule.CSV.at(
              Span.wholeFile(requireNonNull(source.file())),
              "this is a workbook or a ZIP archive, not CSV",
              "save the sheet as CSV"));
    }
    Finding malformed = file.malformed();
    if (malformed != null) {
      throw new FindingException(malformed);
    }
    Character declared = CsvDelimiter.declaredIn(source);
    char delimiter =
        chosen != null ? chosen : declared != null ? declared : CsvDelimiter.detect(source);
    return new CsvInput(source, delimiter)
        .table(CsvRows.read(source, delimiter, declared == null ? 1 : 2));
  }

  private Parsed table(List<JsonArray> rows) {
    if (rows.isEmpty()) {
      throw new FindingException(
          SyntaxRule.CSV.at(
              source.span(0, 0), "the file has no header", "name the columns in its first row"));
    }
    List<JsonArray> body = rows.subList(1, rows.size());
    requireNoTitle(rows.get(0), body);
    checkHeader(rows.get(0).items(), body);
    List<JsonValue> records = new ArrayList<>();
    for (JsonArray row : body) {
      records.add(record(rows.get(0).items(), row));
    }
    return errors.isEmpty()
        ? new Parsed(
            List.of(
                Document.of(
                    source, Syntax.JSON, new JsonArray(records, 0, source.text().length()))),
            List.of())
        : new Parsed(List.of(), errors);
  }

  /** A title would otherwise cause one finding for each row or column. */
  private void requireNoTitle(JsonArray first, List<JsonArray> body) {
    int usual = CsvRows.usualLength(body);
    boolean isOneCell = first.items().stream().skip(1).allMatch(CsvInput::isEmpty);
    if (isOneCell && usual > 1 && hasValues(1, body)) {
      throw new FindingException(
          at(
                  first,
                  "the first row names 1 column, but the rows below it have "
                      + usual
                      + " between their "
                      + CsvDelimiter.name(delimiter))
              .withHelp(
                  "remove the title, so that the first row names every column; if the file has only"
                      + " one column, put its cells in quotes"));
    }
  }

  private void checkHeader(List<JsonValue> header, List<JsonArray> body) {
    Map<String, JsonValue> firsts = new HashMap<>();
    for (int i = 0; i < header.size(); i++) {
      JsonValue name = header.get(i);
      JsonValue first = firsts.putIfAbsent(Values.text(name).strip(), name);
      if (isEmpty(name) && hasValues(i, body)) {
        errors.add(
            at(name, "column " + (i + 1) + " has values, but no name")
                .withHelp(
                    "name it in the header, which must be the first row, with no title above it"));
      } else if (!isEmpty(name) && first != null) {
        errors.add(
            at(name, "the column " + Values.show(name) + " appears twice in the header")
                .withHelp("rename one")
                .withRelated(source.span(first.start(), first.end()), "it first appears here"));
      }
    }
  }

  private static boolean hasValues(int column, List<JsonArray> rows) {
    return rows.stream()
        .anyMatch(row -> column < row.items().size() && !isEmpty(row.items().get(column)));
  }

  /** Spreadsheets pad rows with empty cells, up to the last column that was ever used. */
  private JsonObject record(List<JsonValue> header, JsonArray row) {
    List<JsonValue> cells = row.items();
    List<JsonValue> unpaired =
        cells.size() > header.size()
            ? cells.subList(header.size(), cells.size())
            : header.subList(cells.size(), header.size());
    if (!unpaired.stream().allMatch(CsvInput::isEmpty)) {
      errors.add(
          at(
                  row,
                  "this row has "
                      + Words.count(cells.size(), "cell")
                      + " between its "
                      + CsvDelimiter.name(delimiter)
                      + ", but the header has "
                      + header.size())
              .withHelp(
                  cells.size() > header.size()
                      ? "put quotes around a cell that contains the delimiter, or remove the text"
                          + " above the header"
                      : "add the missing cells, or put quotes around a cell that contains a line"
                          + " break"));
    }
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < Math.min(header.size(), cells.size()); i++) {
      JsonValue cell = cells.get(i);
      // The key has the span of the cell, so that a finding about it names the row.
      if (!isEmpty(header.get(i))) {
        members.add(new Member(Values.text(header.get(i)).strip(), cell.start(), cell.end(), cell));
      }
    }
    return new JsonObject(members, row.start(), row.end());
  }

  private static boolean isEmpty(JsonValue cell) {
    return Values.text(cell).isBlank();
  }

  private Finding at(JsonValue place, String message) {
    return SyntaxRule.CSV.rule().at(source.span(place.start(), place.end()), message);
  }
}
