package dev.jsongate.transform.path;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.tree.JsonArray;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A slice as RFC 9535 defines it. The library's has no step, and goes wrong where its bounds count
 * from both ends.
 */
record Slice(@Nullable Integer from, @Nullable Integer to, int step) {
  private static final Pattern TEXT =
      Pattern.compile("\\[\\s*(-?\\d{1,9})?\\s*:\\s*(-?\\d{1,9})?\\s*(?::\\s*(-?\\d{1,9})?\\s*)?]");

  /** The slice in these brackets, or null if they hold something else. */
  static @Nullable Slice in(String brackets) {
    Matcher parts = TEXT.matcher(brackets);
    return parts.matches()
        ? new Slice(
            number(parts.group(1)),
            number(parts.group(2)),
            requireNonNullElse(number(parts.group(3)), 1))
        : null;
  }

  private static @Nullable Integer number(@Nullable String digits) {
    return digits == null ? null : Integer.valueOf(digits);
  }

  List<Match> of(Match array) {
    List<Match> items =
        array.value() instanceof JsonArray && step != 0 ? array.children() : List.of();
    int size = items.size();
    int start = from != null ? bound(from, size) : step > 0 ? 0 : size - 1;
    int end = to != null ? bound(to, size) : step > 0 ? size : -1;
    return IntStream.iterate(start, i -> step > 0 ? i < end : i > end, i -> i + step)
        .mapToObj(items::get)
        .toList();
  }

  private int bound(int index, int size) {
    int lowest = step > 0 ? 0 : -1;
    return Math.max(lowest, Math.min(size + lowest, index < 0 ? size + index : index));
  }

  /** The same for the library, where it stands in a filter; null if that would go wrong. */
  @Nullable String forLibrary() {
    int start = requireNonNullElse(from, 0);
    if (step != 1 || (to != null && start != 0 && (start < 0) != (to < 0))) {
      return null;
    }
    return (start == 0 && to != null ? "" : start) + ":" + (to == null ? "" : to);
  }
}
