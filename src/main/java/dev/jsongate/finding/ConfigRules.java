package dev.jsongate.finding;

import dev.jsongate.source.SafeFiles;
import dev.jsongate.source.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The mistakes in a set-up. None can be turned off. */
public final class ConfigRules {
  public static final Rule UNKNOWN_ELEMENT =
      Rule.error(
          Family.CONFIG,
          "unknown-element",
          "An element of the configuration that is misspelt, repeated or in the wrong place.");
  public static final Rule UNKNOWN_PROPERTY =
      Rule.error(
          Family.CONFIG,
          "unknown-property",
          "A `jsongate.` property that doesn't exist. In the POM, only a near miss is reported.");
  public static final Rule UNKNOWN_RULE =
      Rule.error(
          Family.CONFIG, "unknown-rule", "A rule that doesn't exist, or can't be configured.");
  public static final Rule INVALID_VALUE =
      Rule.error(Family.CONFIG, "invalid-value", "A value that its option doesn't take.");
  public static final Rule NO_MATCH =
      Rule.error(
          Family.CONFIG,
          "no-match",
          "An include or `schemas` pattern that matches no file; a `pipeline`, `from` or `to` that"
              + " doesn't exist.");
  public static final Rule MISSING_SCHEMA =
      Rule.error(
          Family.CONFIG,
          "missing-schema",
          "A schema or catalog that the configuration names and that isn't there.");
  public static final Rule NOTHING_TO_CHECK =
      Rule.error(
          Family.CONFIG,
          "nothing-to-check",
          "A goal with no document to judge, no pair of schemas to compare, or nothing to work"
              + " on.");
  public static final Rule INVALID_AGAINST =
      Rule.error(
          Family.CONFIG,
          "invalid-against",
          "An `against` that doesn't exist, or pairs with no schema.");
  public static final Rule UNREADABLE =
      Rule.error(Family.CONFIG, "unreadable-file", "A file or directory that can't be read.");
  public static final Rule UNWRITABLE =
      Rule.error(
          Family.CONFIG,
          "unwritable-file",
          "A file that can't be written, or was edited while it was being fixed.");
  public static final Rule INVALID_FILE =
      Rule.error(
          Family.CONFIG,
          "invalid-file",
          "A catalog, or a file under `.jsongate/`, that is damaged or from a later version.");
  public static final Rule FETCH_FAILED =
      Rule.error(
          Family.CONFIG, "fetch-failed", "A remote schema that `fetch-schemas` can't download.");
  public static final Rule FETCHED_CHANGED =
      Rule.error(
          Family.CONFIG,
          "fetched-schema-changed",
          "A fetched schema that is gone, or no longer matches its hash in `lock.json`.");
  public static final Rule UNFETCHED =
      Rule.warning(
          Family.CONFIG,
          "unfetched-schema",
          "Under the default glob, a remote schema that files name and that isn't fetched. It is"
              + " one warning per URL.");
  public static final Rule STALE_BASELINE =
      Rule.warning(
          Family.CONFIG,
          "stale-baseline",
          "An entry of the baseline that no longer occurs. It is a warning.");

  public static final Rule INTERNAL_ERROR =
      Rule.error(
          Family.CONFIG,
          "internal-error",
          "A file that jsongate failed on by a fault of its own. The other files are still"
              + " checked.");

  private ConfigRules() {}

  public static List<Rule> all() {
    return List.of(
        UNKNOWN_ELEMENT,
        UNKNOWN_PROPERTY,
        UNKNOWN_RULE,
        INVALID_VALUE,
        NO_MATCH,
        MISSING_SCHEMA,
        NOTHING_TO_CHECK,
        INVALID_AGAINST,
        UNREADABLE,
        UNWRITABLE,
        INVALID_FILE,
        FETCH_FAILED,
        FETCHED_CHANGED,
        UNFETCHED,
        STALE_BASELINE,
        INTERNAL_ERROR);
  }

  public static Finding unreadable(Path file, IOException failure) {
    return UNREADABLE
        .at(Span.wholeFile(file), "this can't be read: " + SafeFiles.reason(failure))
        .withHelp("fix it, or exclude it");
  }

  public static Finding unwritable(Path file, IOException failure) {
    return UNWRITABLE.at(
        Span.wholeFile(file),
        "this was left as it is, because it can't be written: " + SafeFiles.reason(failure));
  }
}
