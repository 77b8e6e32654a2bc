package dev.jsongate.document.tree;

import java.util.ArrayList;
import java.util.List;

/** Joins lists that nobody changes afterwards. */
public final class Lists {
  private Lists() {}

  /** If one of the lists is empty, the result is the other list itself. */
  public static <T> List<T> concat(List<T> first, List<T> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return List.copyOf(both);
  }
}
