package dev.jsongate.tool.samples;

import dev.jsongate.document.tree.JsonType;
import dev.jsongate.document.tree.Values;
import dev.jsongate.schema.evaluate.Patterns;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.pattern.EcmaPattern;
import dev.jsongate.schema.prover.ValueFinder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plausible keys for an object that is used as a map. The object may not allow all of them. */
record MadeUpKeys(SamplingContext context, Position position) {
  private static final int MAX_PATTERNS = 5;

  /** One key for each pattern, and one for the additional properties that have a schema. */
  List<String> wanted() {
    boolean hasProperties = position.has(Keyword.PROPERTIES);
    if (hasProperties && context.style() == SampleStyle.EXAMPLE) {
      return List.of();
    }
    List<String> keys = new ArrayList<>();
    List<EcmaPattern> patterns = patterns();
    if (context.style().varies()) {
      Collections.shuffle(patterns, context.random());
    }
    patterns.stream().limit(MAX_PATTERNS).forEach(pattern -> keys.add(matching(pattern)));
    boolean describesOthers =
        position.children(Keyword.ADDITIONAL_PROPERTIES, Keyword.UNEVALUATED_PROPERTIES).stream()
            .anyMatch(schema -> !schema.clauses().isEmpty());
    if (describesOthers
        || (!hasProperties && patterns.isEmpty())
        || context.style() == SampleStyle.UNDECLARED) {
      keys.add(additional());
    }
    return keys;
  }

  /** Candidates for an object that needs this many keys. */
  List<String> some(int count) {
    List<EcmaPattern> patterns = patterns();
    return IntStream.range(0, 2 * count)
        .mapToObj(
            i -> patterns.isEmpty() ? additional() : matching(patterns.get(i % patterns.size())))
        .distinct()
        .toList();
  }

  private List<EcmaPattern> patterns() {
    List<EcmaPattern> patterns = new ArrayList<>();
    for (Subschema schema : position.parts()) {
      schema.named(Keyword.PATTERN_PROPERTIES).keySet().stream()
          .map(schema::pattern)
          .forEach(patterns::add);
    }
    return patterns;
  }

  private String matching(EcmaPattern pattern) {
    String word = PlausibleText.word(context.random());
    return Patterns.find(pattern, word, context.limits())
        ? word
        : PatternText.of(pattern.regex(), context.random());
  }

  /** A key is a string under the schemas of {@code propertyNames}. */
  private String additional() {
    ValueFinder finder = context.finder();
    List<Subschema> names = position.children(Keyword.PROPERTY_NAMES);
    ValueSpace space =
        names.isEmpty()
            ? null
            : ValueSpace.of(
                finder,
                finder.allOf(
                    Stream.concat(
                            Stream.of(finder.is(JsonType.STRING)), names.stream().map(finder::of))
                        .toList()));
    if (space == null) {
      return PlausibleText.word(context.random());
    }
    Position key = position.property("", names, 0);
    return Values.text(new ValueSampler(context).sample(space, key));
  }
}
