package dev.jsongate.finding;

import dev.jsongate.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A kind of finding, with its entry in the rule reference.
 *
 * @param id the family, a slash and the name
 * @param level what the rule is set to unless it is configured
 */
public record Rule(
    String id, Level level, String summary, @Nullable Option option, @Nullable Sample sample) {

  /**
   * What may follow the level, as in {@code error:camelCase}: one of the choices, or a number if
   * there are none.
   */
  public record Option(String fallback, List<String> choices) {}

  /** The content of a file that breaks the rule, and of one that keeps it. */
  public record Sample(String fileName, String bad, String good) {}

  public static Rule error(String id, String summary) {
    return new Rule(id, Level.ERROR, summary, null, null);
  }

  public static Rule warning(String id, String summary) {
    return new Rule(id, Level.WARNING, summary, null, null);
  }

  public static Rule off(String id, String summary) {
    return new Rule(id, Level.OFF, summary, null, null);
  }

  public Rule withOption(String fallback, String... choices) {
    return new Rule(id, level, summary, new Option(fallback, List.of(choices)), sample);
  }

  public Rule withSample(String bad, String good) {
    return withSample("a.json", bad, good);
  }

  public Rule withSample(String fileName, String bad, String good) {
    return new Rule(id, level, summary, option, new Sample(fileName, bad, good));
  }

  /** The part of the id after the slash. */
  public String name() {
    return id.substring(id.indexOf('/') + 1);
  }

  public Finding at(@Nullable Span span, String message) {
    return Finding.of(id, level.severity(), span, message);
  }
}
