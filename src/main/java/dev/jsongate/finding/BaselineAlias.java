package dev.jsongate.finding;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The other keys under which a baseline may have recorded something that still occurs. An entry
 * matches if it has the rule, one of the files, one of the pointers and one of the subjects.
 *
 * @param files relative to the module
 * @param pointers patterns, in which {@code *} is any step and {@code **} any number of steps
 * @param finding the finding that such an entry hides; null if it is reported elsewhere now
 */
public record BaselineAlias(
    String rule,
    List<String> files,
    List<String> pointers,
    List<String> subjects,
    @Nullable Target finding) {

  /** A finding of the rule. */
  public record Target(String file, String pointer, String subject) {}
}
