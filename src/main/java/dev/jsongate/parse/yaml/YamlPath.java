package dev.jsongate.parse.yaml;

import dev.jsongate.tree.Pointers;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The place of a value. Few values need their JSON pointer, so it is built on demand.
 *
 * @param name the key, or null for an item of a sequence
 */
record YamlPath(@Nullable YamlPath parent, @Nullable String name, int index) {
  static final YamlPath ROOT = new YamlPath(null, null, 0);

  String pointer() {
    Deque<String> steps = new ArrayDeque<>();
    for (YamlPath at = this; at.parent != null; at = at.parent) {
      steps.addFirst(at.name != null ? Pointers.child("", at.name) : Pointers.child("", at.index));
    }
    return String.join("", steps);
  }
}
