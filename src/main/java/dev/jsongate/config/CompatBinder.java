package dev.jsongate.config;

import static java.util.Objects.requireNonNull;

import dev.jsongate.compat.Against;
import dev.jsongate.compat.CompatOptions;
import dev.jsongate.compat.prover.Policy;
import dev.jsongate.finding.Located;
import dev.jsongate.finding.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Reads {@code <compatibility>}. */
final class CompatBinder {
  private CompatBinder() {}

  static CompatOptions bind(Section section, Path module) {
    return new CompatOptions(
        section.choice("mode", CompatOptions.Mode.BACKWARD),
        section.choice("policy", Policy.PRACTICAL),
        against(section, module),
        section.choice("majorBreaks", CompatOptions.MajorBreaks.SEMVER),
        versionPattern(section),
        accepted(section, module));
  }

  private static @Nullable Located<Against> against(Section section, Path module) {
    Element element = section.element("against");
    if (element == null) {
      return null;
    }
    Located<String> text = element.text();
    String[] parts = text.value().split(":", 2);
    String argument = parts.length == 2 ? parts[1].strip() : "";
    if (parts[0].equals("release") && (parts.length == 1 || !argument.isEmpty())) {
      return text.with(new Against.Release(argument.isEmpty() ? null : argument));
    }
    if (parts[0].equals("git") && !argument.isEmpty() && !argument.startsWith("-")) {
      return text.with(new Against.Commit(argument));
    }
    if (parts[0].equals("dir") && !argument.isEmpty()) {
      Path directory = section.path(module, text.with(argument));
      return directory == null ? null : text.with(new Against.Directory(directory));
    }
    String near =
        Spelling.closest(parts[0], List.of("dir", "git", "release"))
            .map(
                kind ->
                    Spelling.didYouMean(kind + text.value().substring(parts[0].length())) + " Use ")
            .orElse("use ");
    section.invalid(element, near + "dir:PATH, git:REF, release or release:VERSION");
    return null;
  }

  private static @Nullable Pattern versionPattern(Section section) {
    Element element = section.element("versionPattern");
    try {
      return element == null ? null : Pattern.compile(element.text().value());
    } catch (PatternSyntaxException e) {
      section.invalid(
          requireNonNull(element), "it is no regular expression: " + e.getDescription());
      return null;
    }
  }

  private static List<Located<CompatOptions.Accepted>> accepted(Section section, Path module) {
    List<Located<CompatOptions.Accepted>> accepted = new ArrayList<>();
    for (Element entry : section.entries("acceptedBreaks")) {
      Section fields = Section.of(entry, section.findings());
      Located<String> schema = fields.required("schema");
      Located<String> place = fields.required("place");
      Located<String> reason = fields.required("reason");
      Path file = schema == null ? null : fields.path(module, schema);
      if (file != null && place != null && reason != null) {
        accepted.add(
            entry
                .text()
                .with(
                    CompatOptions.Accepted.of(
                        module, requireNonNull(schema).value(), place.value(), reason.value())));
      }
    }
    return accepted;
  }
}
