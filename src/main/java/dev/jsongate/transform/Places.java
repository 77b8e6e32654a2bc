package dev.jsongate.transform;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Some places of a value, as a tree that can be walked along with it. */
public final class Places {
  private static final Places NONE = new Places();

  private final Map<String, Places> below = new HashMap<>();
  private boolean here;

  public void add(List<String> steps) {
    Places at = this;
    for (String step : steps) {
      at = at.below.computeIfAbsent(step, key -> new Places());
    }
    at.here = true;
  }

  /** Whether the value itself is one of them. */
  public boolean isHere() {
    return here;
  }

  public boolean isEmpty() {
    return !here && below.isEmpty();
  }

  public boolean hasAnyBelow() {
    return !below.isEmpty();
  }

  public Places under(String key) {
    return below.getOrDefault(key, NONE);
  }

  public Places under(int index) {
    return below.isEmpty() ? NONE : under(Integer.toString(index));
  }
}
