package dev.jsongate.engine.config;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.document.files.Glob;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Located;
import dev.jsongate.finding.Spelling;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.Uris;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One group of options as several layers set it, the strongest layer first. An invalid value is
 * added to the findings, and counts as not set.
 */
record Section(List<Element> layers, List<Finding> findings) {
  static Section of(Element element, List<Finding> findings) {
    return new Section(List.of(element), findings);
  }

  Section section(Option group) {
    return new Section(all(group), findings);
  }

  /** The option's element in each layer that has it. */
  List<Element> all(Option option) {
    List<Element> found = new ArrayList<>();
    for (Element layer : layers) {
      Element child = layer.child(option.name());
      if (child != null) {
        found.add(child);
      }
    }
    return found;
  }

  /**
   * The element of the strongest layer, unless it is empty: an empty value restores the default.
   */
  @Nullable Element element(Option option) {
    List<Element> all = all(option);
    return all.isEmpty() || (all.get(0).text().value().isEmpty() && all.get(0).children().isEmpty())
        ? null
        : all.get(0);
  }

  @Nullable Located<String> text(Option option) {
    Element element = element(option);
    return element == null ? null : element.text();
  }

  List<Located<String>> texts(Option list) {
    List<Located<String>> texts = new ArrayList<>();
    for (Element entry : entries(list)) {
      texts.add(entry.text());
    }
    return texts;
  }

  List<Element> entries(Option list) {
    Element element = element(list);
    return element == null ? List.of() : element.entries();
  }

  /** The text of an option that must be set. */
  @Nullable Located<String> required(Option option) {
    Located<String> text = text(option);
    if (text == null) {
      findings.add(
          ConfigRules.INVALID_VALUE.at(
              layers.get(0).text().span(),
              layers.get(0).label() + " needs <" + option.name() + ">"));
    }
    return text;
  }

  boolean flag(Option option) {
    return requireNonNullElse(givenFlag(option), Boolean.valueOf(option.fallback()));
  }

  @Nullable Boolean givenFlag(Option option) {
    Element element = resolved(option);
    return element == null ? null : choose(element, List.of(true, false), String::valueOf);
  }

  <E extends Enum<E>> E choice(Option option, Class<E> type) {
    E given = givenChoice(option, type);
    return given != null ? given : Enum.valueOf(type, option.fallback().toUpperCase(Locale.ROOT));
  }

  <E extends Enum<E>> @Nullable E givenChoice(Option option, Class<E> type) {
    Element element = resolved(option);
    return element == null ? null : choose(element, List.of(type.getEnumConstants()), Words::of);
  }

  /** As in all of Maven, a switch that is set to an undefined property is not set. */
  private @Nullable Element resolved(Option option) {
    Element element = element(option);
    return element != null
            && element.text().value().startsWith("${")
            && element.text().value().endsWith("}")
        ? null
        : element;
  }

  <T> @Nullable T choose(Element element, List<T> choices, Function<T, String> spelling) {
    for (T choice : choices) {
      if (spelling.apply(choice).equalsIgnoreCase(element.text().value())) {
        return choice;
      }
    }
    List<String> spellings = choices.stream().map(spelling).toList();
    invalid(
        element,
        Spelling.closest(element.text().value(), spellings)
                .map(near -> Spelling.didYouMean(near) + " Use ")
                .orElse("use ")
            + Words.series(spellings, "or"));
    return null;
  }

  @Nullable Integer givenNumber(Option option, int least, int most) {
    Element element = element(option);
    return element == null ? null : number(element, least, most, "");
  }

  @Nullable Integer number(Element element, int least, int most, String help) {
    String text = element.text().value();
    if (text.matches("\\d{1,10}")
        && Long.parseLong(text) >= least
        && Long.parseLong(text) <= most) {
      return Integer.valueOf(text);
    }
    invalid(element, "use a whole number from " + least + " to " + most + help);
    return null;
  }

  void invalid(Element element, String help) {
    findings.add(
        ConfigRules.INVALID_VALUE
            .at(
                element.text().span(),
                Words.quote(element.text().value()) + " is not a valid value of " + element.label())
            .withHelp(help));
  }

  @Nullable Located<Path> path(Option option, Path module) {
    Located<String> text = text(option);
    Path path = text == null ? null : path(module, text);
    return text == null || path == null ? null : text.with(path);
  }

  /** A path of the configuration, or null if it is not a valid path on this system. */
  @Nullable Path path(Path module, Located<String> text) {
    try {
      return text.startOr(module).resolve(text.value().replace('\\', '/')).normalize();
    } catch (InvalidPathException e) {
      findings.add(invalidPath(text, e));
      return null;
    }
  }

  /** The text of an option that takes a path or a URI. */
  @Nullable Located<String> reference(Option option, Path module) {
    Located<String> text = text(option);
    return text == null || Uris.isAbsolute(text.value()) || path(module, text) != null
        ? text
        : null;
  }

  /** As in Maven, one entry may be a list with commas. It may also be a name that has a comma. */
  List<Glob> excludes(List<Located<String>> texts, Path directory) {
    List<Located<String>> patterns = new ArrayList<>();
    for (Located<String> text : texts) {
      List<String> parts = Glob.split(text.value());
      if (parts.size() != 1 && !Glob.hasRegex(text.value())) {
        patterns.add(text);
      }
      parts.forEach(part -> patterns.add(text.with(part)));
    }
    List<Glob> excludes = new ArrayList<>();
    for (Located<FileSet.Include> pattern : globs(patterns, directory)) {
      excludes.add(pattern.value().glob());
    }
    return excludes;
  }

  List<Located<FileSet.Include>> globs(List<Located<String>> patterns, Path directory) {
    List<Located<FileSet.Include>> globs = new ArrayList<>();
    for (Located<String> pattern : patterns) {
      try {
        globs.add(pattern.with(FileSet.Include.of(pattern.startOr(directory), pattern.value())));
      } catch (IllegalArgumentException e) {
        findings.add(invalidPath(pattern, e));
      }
    }
    return globs;
  }

  static Finding invalidPath(Located<String> text, IllegalArgumentException cause) {
    String reason =
        cause instanceof InvalidPathException invalid ? invalid.getReason() : cause.getMessage();
    return ConfigRules.INVALID_VALUE
        .at(text.span(), Words.quote(text.value()) + " is not a valid path or pattern: " + reason)
        .withHelp(
            text.value().chars().anyMatch(c -> c > 127)
                ? "run Maven in a UTF-8 locale, for example with LANG=C.UTF-8"
                : null);
  }
}
