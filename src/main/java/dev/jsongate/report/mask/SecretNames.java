package dev.jsongate.report.mask;

import dev.jsongate.finding.Credentials;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names whose values are secret: those that schemas declare, and the usual credentials. */
final class SecretNames {
  private static final int MAX_CACHED = 10_000;
  private static final int BUCKETS = 32;
  private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

  private final Set<String> declared;
  private final List<Span> values;
  private final List<List<String>> stems =
      Stream.<List<String>>generate(ArrayList::new).limit(BUCKETS).toList();
  private final Map<String, Boolean> cache = new HashMap<>();

  /** The empty name among {@code declared} stands for the whole document. */
  SecretNames(Set<String> declared) {
    this(declared, List.of());
  }

  /** The {@code values} are secret whatever their names. */
  SecretNames(Set<String> declared, List<Span> values) {
    this.values = values;
    this.declared = declared;
    Stream.of(declared, Credentials.STEMS, List.of("\\u00"))
        .flatMap(Collection::stream)
        .filter(stem -> !stem.isEmpty())
        .sorted(Comparator.reverseOrder())
        .forEach(stem -> stems.get(bucketOf(stem.charAt(0))).add(stem));
  }

  /** An ASCII letter has the same bucket in both cases. */
  private static int bucketOf(char first) {
    return first % BUCKETS;
  }

  List<Span> valuesIn(String fileName) {
    return values.stream().filter(value -> value.source().name().equals(fileName)).toList();
  }

  boolean coverWholeDocument() {
    return declared.contains("");
  }

  /**
   * The length of the stem that starts at an offset, or 0. Each secret name contains a stem. This
   * is called for every character of a file, where a regular expression is too slow.
   */
  int stemLengthAt(String text, int offset) {
    List<String> candidates = stems.get(bucketOf(text.charAt(offset)));
    for (int i = 0; i < candidates.size(); i++) {
      String stem = candidates.get(i);
      if (text.regionMatches(true, offset, stem, 0, stem.length())) {
        return stem.length();
      }
    }
    return 0;
  }

  /** The name may be a dotted path, and may contain JSON's escapes. */
  boolean contains(String name) {
    if (cache.size() == MAX_CACHED) {
      cache.clear();
    }
    return !name.isEmpty() && cache.computeIfAbsent(name, written -> isSecret(unescape(written)));
  }

  private boolean isSecret(String name) {
    return declared.contains(name)
        || declared.contains(name.substring(name.lastIndexOf('.') + 1))
        || Credentials.isNamedBy(name);
  }

  private static String unescape(String name) {
    return ESCAPE
        .matcher(name)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }
}
