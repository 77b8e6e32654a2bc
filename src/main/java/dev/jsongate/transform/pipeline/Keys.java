package dev.jsongate.transform.pipeline;

import java.util.Map;
import java.util.Set;

/** The keys that an option lists, in its order. */
record Keys(Map<String, Mention> mentions) {
  boolean isEmpty() {
    return mentions.isEmpty();
  }

  Set<String> names() {
    return mentions.keySet();
  }

  /** Whether a key of the input is one of them. */
  boolean meet(String key) {
    Mention mention = mentions.get(key);
    if (mention != null) {
      mention.meet();
    }
    return mention != null;
  }
}
