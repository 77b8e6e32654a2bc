package dev.jsongate.gate;

import dev.jsongate.finding.FindingException;
import dev.jsongate.schema.link.SchemaStore;
import dev.jsongate.source.Bytes;
import dev.jsongate.source.Span;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * All that the schema loader has read in one run. It has no other input, so while the same texts
 * are found at the same URIs, and none where there was none, it would do the same again.
 */
final class SchemaTrail implements SchemaStore {
  private static final String BETWEEN_FIELDS = "\0";
  private static final String FAILED = "failed";

  private final SchemaStore store;
  private final Map<String, String> answers = new ConcurrentHashMap<>();

  SchemaTrail(SchemaStore store) {
    this.store = store;
  }

  @Override
  public @Nullable Found find(String uri, Span at) {
    answers.put(uri, FAILED);
    Found found = store.find(uri, at);
    answers.put(uri, describe(found));
    return found;
  }

  private static String describe(@Nullable Found found) {
    if (found == null) {
      return "none";
    }
    byte[] bytes = found.file().bytes();
    return bytes.length + " " + Checksums.of(Bytes.of(bytes)) + " " + found.base();
  }

  /** The trail as the cache keeps it. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, String> answer : new TreeMap<>(answers).entrySet()) {
      text.append(answer.getKey())
          .append(BETWEEN_FIELDS)
          .append(answer.getValue())
          .append(BETWEEN_FIELDS);
    }
    return text.toString();
  }

  /** Whether a store still gives the answers of an earlier trail. */
  static boolean holds(String text, SchemaStore store) {
    String[] fields = text.split(BETWEEN_FIELDS, -1);
    try {
      for (int i = 0; i + 1 < fields.length; i += 2) {
        if (!describe(store.find(fields[i], SchemaName.IN_CONFIGURATION)).equals(fields[i + 1])) {
          return false;
        }
      }
      return true;
    } catch (FindingException e) {
      return false;
    }
  }
}
