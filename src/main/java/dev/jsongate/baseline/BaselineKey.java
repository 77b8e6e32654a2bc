package dev.jsongate.baseline;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Trait;
import dev.jsongate.source.Locations;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a baseline knows a finding by.
 *
 * @param path relative to the module
 */
public record BaselineKey(String path, String rule, String pointer, String subject)
    implements Comparable<BaselineKey> {

  /**
   * The key of a finding, or null if it means that something went unchecked, which is never
   * recorded.
   */
  public static @Nullable BaselineKey of(Finding finding, Path module) {
    Path file = finding.file();
    if (file == null || !finding.rule().has(Trait.BASELINABLE)) {
      return null;
    }
    return new BaselineKey(
        Locations.relative(module, file),
        finding.rule().id(),
        requireNonNullElse(finding.pointer(), ""),
        requireNonNullElse(finding.subject(), ""));
  }

  public String family() {
    return family(rule);
  }

  private static String family(String rule) {
    return rule.substring(0, Math.max(0, rule.indexOf('/')));
  }

  @Override
  public int compareTo(BaselineKey other) {
    return Arrays.compare(
        new String[] {path, rule, pointer, subject},
        new String[] {other.path, other.rule, other.pointer, other.subject});
  }
}
