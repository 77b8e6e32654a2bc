package dev.jsongate.report.mask;

import dev.jsongate.finding.Credentials;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Hides the cells of a CSV text that stand under a credential's name. The text need not be well
 * formed, nor its delimiter known.
 */
record SecretColumns(String text, BitSet hidden) {
  private static final Pattern TABLE = Pattern.compile("(?i)\\.(csv|tsv|txt)$");
  private static final Pattern BEFORE_HEADER = Pattern.compile("(?:sep=.)?(?:[\\s,;|]*[\\r\\n])?");
  private static final String DELIMITERS = ",;\t|";

  private record Cell(int start, int end) {}

  static boolean mayBeIn(String fileName) {
    return TABLE.matcher(fileName).find();
  }

  void hide(Set<String> keys) {
    Matcher before = BEFORE_HEADER.matcher(text);
    int start = before.lookingAt() ? before.end() : 0;
    // The delimiter that gives the most columns is the likeliest.
    char delimiter =
        DELIMITERS
            .chars()
            .mapToObj(c -> (char) c)
            .max(Comparator.comparingInt(c -> row(start, c).size()))
            .orElseThrow();
    List<Cell> header = row(start, delimiter);
    BitSet secret = new BitSet();
    for (int i = 0; i < header.size(); i++) {
      String name =
          text.substring(header.get(i).start(), header.get(i).end()).replace("\"", "").strip();
      secret.set(i, keys.contains(name) || Credentials.isNamedBy(name));
    }
    for (List<Cell> row = header; !secret.isEmpty() && end(row) < text.length(); ) {
      row = row(end(row) + 1, delimiter);
      for (int i = 0; i < row.size(); i++) {
        // In a row of another length, any cell may be the secret.
        if (secret.get(i) || row.size() != header.size()) {
          hidden.set(row.get(i).start(), row.get(i).end());
        }
      }
    }
  }

  private static int end(List<Cell> row) {
    return row.get(row.size() - 1).end();
  }

  private List<Cell> row(int from, char delimiter) {
    List<Cell> cells = new ArrayList<>();
    int start = from;
    int at = from;
    for (boolean quoted = false;
        at < text.length() && (quoted || "\r\n".indexOf(text.charAt(at)) < 0);
        at++) {
      quoted ^= text.charAt(at) == '"' && text.charAt(start) == '"';
      if (text.charAt(at) == delimiter && !quoted) {
        cells.add(new Cell(start, at));
        start = at + 1;
      }
    }
    cells.add(new Cell(start, at));
    return cells;
  }
}
