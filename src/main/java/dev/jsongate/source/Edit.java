package dev.jsongate.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replaces the text from {@code start} up to {@code end}. */
public record Edit(int start, int end, String replacement) {

  /** Applies edits that don't overlap. */
  public static String apply(String text, List<Edit> edits) {
    List<Edit> sorted = new ArrayList<>(edits);
    sorted.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
    StringBuilder result = new StringBuilder(text.length());
    int copied = 0;
    for (Edit edit : sorted) {
      result.append(text, copied, edit.start).append(edit.replacement);
      copied = edit.end;
    }
    return result.append(text, copied, text.length()).toString();
  }
}
