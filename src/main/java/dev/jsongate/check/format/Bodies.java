package dev.jsongate.check.format;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.tree.Chars;
import dev.jsongate.document.tree.Comment;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the gaps between a document's values, and gives each comment to the entry it is about. */
final class Bodies {
  private final String text;
  private final List<Comment> comments;
  private final int[] commentStarts;
  private final JsonValue root;
  private final boolean sortKeys;
  private final String lineEnding;

  Bodies(Document document, boolean sortKeys, String lineEnding) {
    this.text = document.source().text();
    this.comments = document.comments();
    this.commentStarts = new int[comments.size()];
    for (int i = 0; i < commentStarts.length; i++) {
      commentStarts[i] = comments.get(i).start();
    }
    this.root = document.root();
    this.sortKeys = sortKeys;
    this.lineEnding = lineEnding;
  }

  /** The root as the only entry of the file. */
  Body ofFile() {
    Gap gap = gap(root.end(), comments.isEmpty() ? root.end() : text.length(), false);
    return new Body(
        List.of(entry(null, root, notes(0, root.start()), gap, true)), gap.later(), false);
  }

  Body of(JsonValue container) {
    List<Member> members = container instanceof JsonObject object ? object.members() : List.of();
    List<JsonValue> items = container instanceof JsonArray array ? array.items() : List.of();
    int size = members.size() + items.size();
    int close = container.end() - 1;
    List<CommentedItem> entries = new ArrayList<>(size);
    Gap gap =
        new Gap(
            List.of(),
            notes(container.start() + 1, size == 0 ? close : start(members, items, 0)),
            false,
            false);
    for (int i = 0; i < size; i++) {
      Member member = items.isEmpty() ? members.get(i) : null;
      JsonValue value = member != null ? member.value() : items.get(i);
      List<CommentedItem.Note> before = gap.later();
      gap = gap(value.end(), i + 1 < size ? start(members, items, i + 1) : close, i + 1 < size);
      entries.add(entry(member, value, before, gap, i + 1 == size));
    }
    if (sortKeys && !members.isEmpty()) {
      entries.sort(Comparator.comparing(entry -> requireNonNull(entry.member()).name()));
    }
    return new Body(entries, gap.later(), gap.comma());
  }

  private static int start(List<Member> members, List<JsonValue> items, int index) {
    return items.isEmpty() ? members.get(index).start() : items.get(index).start();
  }

  /** A comment that would separate a key from its value moves above the member. */
  private CommentedItem entry(
      @Nullable Member member,
      JsonValue value,
      List<CommentedItem.Note> before,
      Gap after,
      boolean isLast) {
    List<CommentedItem.Note> inside =
        member == null ? List.of() : notes(member.keyEnd(), value.start());
    // Prettier gives the comments below the last entry to that entry.
    if (ignores(before)
        || ignores(inside)
        || ignores(after.sameLine())
        || (isLast && ignores(after.later()))) {
      String written = text.substring(member == null ? value.start() : member.start(), value.end());
      return new CommentedItem(
          member,
          value,
          before,
          List.of(),
          after.sameLine(),
          after.blankLine(),
          written.replaceAll("\r\n|[\r\n]", lineEnding));
    }
    if (inside.isEmpty() || inside.stream().noneMatch(CommentedItem.Note::endsLine)) {
      return new CommentedItem(
          member, value, before, inside, after.sameLine(), after.blankLine(), null);
    }
    List<CommentedItem.Note> above = new ArrayList<>(before);
    inside.forEach(note -> above.add(new CommentedItem.Note(note.text(), note.block(), 1, 1)));
    return new CommentedItem(
        member, value, above, List.of(), after.sameLine(), after.blankLine(), null);
  }

  private static boolean ignores(List<CommentedItem.Note> notes) {
    return !notes.isEmpty() && notes.stream().anyMatch(CommentedItem.Note::isPrettierIgnore);
  }

  /**
   * What follows a value: comments on its line, comments that belong to what comes next, and
   * layout.
   */
  private record Gap(
      List<CommentedItem.Note> sameLine,
      List<CommentedItem.Note> later,
      boolean comma,
      boolean blankLine) {}

  private Gap gap(int from, int to, boolean beforeEntry) {
    int next = firstCommentFrom(from);
    int onLine = 0;
    int beforeComma = -1;
    int i = from;
    for (; i < to && !Chars.isLineEnd(text.charAt(i)); i++) {
      if (next < commentStarts.length && commentStarts[next] == i) {
        i = comments.get(next++).end() - 1;
        onLine++;
      } else if (text.charAt(i) == ',') {
        beforeComma = onLine;
      }
    }
    boolean lineEnds = i < to;
    boolean blankLine = lineEnds && breaks(i, 1) > 1;
    List<CommentedItem.Note> notes = notes(from, to);
    int own = lineEnds || !beforeEntry ? onLine : Math.max(0, beforeComma);
    return new Gap(
        notes.subList(0, own), notes.subList(own, notes.size()), beforeComma >= 0, blankLine);
  }

  private List<CommentedItem.Note> notes(int from, int to) {
    int first = firstCommentFrom(from);
    int last = firstCommentFrom(to);
    if (first == last) {
      return List.of();
    }
    return comments.subList(first, last).stream()
        .map(
            comment ->
                new CommentedItem.Note(
                    text.substring(comment.start(), comment.end()).stripTrailing(),
                    comment.block(),
                    breaks(comment.start() - 1, -1),
                    breaks(comment.end(), 1)))
        .toList();
  }

  private int firstCommentFrom(int offset) {
    int found = Arrays.binarySearch(commentStarts, offset);
    return found >= 0 ? found : -found - 1;
  }

  /** The line breaks in the white space that runs from an offset in one direction. */
  private int breaks(int from, int direction) {
    int count = 0;
    for (int i = from; i >= 0 && i < text.length() && text.charAt(i) <= ' '; i += direction) {
      if (text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))) {
        count++;
      }
    }
    return count;
  }

  /** Whether the author put an object's first key on a later line than its brace. */
  boolean startsOnNewLine(JsonObject object) {
    int end = object.size() == 0 ? object.start() : object.member(0).start();
    for (int i = object.start(); i < end; i++) {
      if (Chars.isLineEnd(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }
}
