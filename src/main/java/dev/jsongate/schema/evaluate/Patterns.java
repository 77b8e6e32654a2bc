package dev.jsongate.schema.evaluate;

import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.pattern.EcmaPattern;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeoutException;

/** Matches patterns within the limit on their time. */
public final class Patterns {
  private Patterns() {}

  /** A match that ran past the limit. */
  public static final class TooSlow extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooSlow(EcmaPattern pattern, TimeoutException cause) {
      super(
          "matching the pattern "
              + Words.shorten(pattern.source(), 100)
              + " takes too many milliseconds",
          cause,
          false,
          false);
    }
  }

  public static boolean find(EcmaPattern pattern, String text, Limits limits) {
    try {
      return pattern.find(text, limits.of(Limit.PATTERN));
    } catch (TimeoutException e) {
      throw new TooSlow(pattern, e);
    }
  }

  /**
   * The subschemas that a schema's {@code properties} and {@code patternProperties} have for a
   * name.
   */
  public static List<Subschema> declaring(Subschema schema, String name, Limits limits) {
    List<Subschema> found = new ArrayList<>();
    Subschema property = schema.named(Keyword.PROPERTIES).get(name);
    if (property != null) {
      found.add(property);
    }
    schema
        .named(Keyword.PATTERN_PROPERTIES)
        .forEach(
            (pattern, child) -> {
              if (find(schema.pattern(pattern), name, limits)) {
                found.add(child);
              }
            });
    return found;
  }

  /** The subschemas that some schemas apply to a property, by its name or as an additional one. */
  public static List<Subschema> applying(
      Collection<Subschema> schemas, String name, Limits limits) {
    List<Subschema> found = new ArrayList<>();
    for (Subschema schema : schemas) {
      List<Subschema> declared = declaring(schema, name, limits);
      found.addAll(declared.isEmpty() ? schema.children(Keyword.ADDITIONAL_PROPERTIES) : declared);
    }
    return found;
  }
}
