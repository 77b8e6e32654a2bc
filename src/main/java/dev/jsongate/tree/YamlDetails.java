package dev.jsongate.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The facts of a YAML document that JSON has no place for. They are stored beside the values, so
 * that the values of other syntaxes need no extra field. A value is looked up by its span: a copy
 * with the same span, as a pipeline step makes, keeps the tag of the original.
 *
 * @param notations by {@link #spanKey}
 * @param unmerged the mappings with a repeated key that {@code <<} removed from the tree
 * @param isEmptyInStream whether the document has no content, while another one of its file has
 */
public record YamlDetails(
    Map<Long, Notation> notations,
    List<Unmerged> unmerged,
    List<Quirk> quirks,
    boolean isEmptyInStream) {

  public static final YamlDetails NONE = new YamlDetails(Map.of(), List.of(), List.of(), false);

  /**
   * How a value or key was written, where its JSON form loses that.
   *
   * @param value the value as it was read
   * @param tag the tag, unless it only repeats the value's JSON type
   * @param spelling the text of a scalar without quotes, such as {@code 0640}
   * @param inYaml11 the value that YAML 1.1 reads, if that differs and the document doesn't declare
   *     YAML 1.2
   */
  public record Notation(
      JsonValue value,
      String pointer,
      boolean isKey,
      @Nullable String tag,
      @Nullable String spelling,
      @Nullable JsonValue inYaml11) {}

  /** A mapping that is not part of the tree. For a repeated {@code <<}, it has only those keys. */
  public record Unmerged(String pointer, JsonObject mapping) {}

  /** Text that we can read, but that other readers reject or that misleads people. */
  public record Quirk(Kind kind, int start, int end) {
    /** What is unusual about the text. */
    public enum Kind {
      TAB,
      INVISIBLE_CHARACTER,
      UNINDENTED_STRING,
      UNINDENTED_FLOW,
      COMMENT_WITHOUT_SPACE
    }
  }

  /** The tags and spellings of a stream whose documents are the items of one array. */
  public static YamlDetails ofStream(List<Document> documents) {
    Map<Long, Notation> notations = new HashMap<>();
    List<Unmerged> unmerged = new ArrayList<>();
    for (int i = 0; i < documents.size(); i++) {
      YamlDetails details = documents.get(i).yaml();
      notations.putAll(details.notations());
      for (Unmerged part : details.unmerged()) {
        unmerged.add(new Unmerged(Pointers.child("", i) + part.pointer(), part.mapping()));
      }
    }
    return new YamlDetails(notations, unmerged, List.of(), false);
  }

  public static long spanKey(JsonValue value) {
    // Long.hashCode combines the two halves by XOR, which is nearly constant for start and end.
    return (long) (value.end() - value.start()) << Integer.SIZE | value.start();
  }

  /** The notation of the value that was read at the same span, if it has the same type. */
  public @Nullable Notation notationOf(JsonValue value) {
    Notation notation = notations.isEmpty() ? null : notations.get(spanKey(value));
    return notation != null && notation.value().type() == value.type() ? notation : null;
  }

  /** The values and keys that have a tag, in the order of the text. */
  public List<Notation> tagged() {
    return inOrder(notation -> notation.tag() != null);
  }

  /** The values and keys that YAML 1.1 reads differently, in the order of the text. */
  public List<Notation> versionDependent() {
    return inOrder(notation -> notation.inYaml11() != null);
  }

  private List<Notation> inOrder(Predicate<Notation> wanted) {
    List<Notation> found = new ArrayList<>();
    for (Notation notation : notations.values()) {
      if (wanted.test(notation)) {
        found.add(notation);
      }
    }
    found.sort(Comparator.comparingInt(notation -> notation.value().start()));
    return found;
  }
}
