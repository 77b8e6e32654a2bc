package dev.jsongate.config;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Located;
import dev.jsongate.finding.Spelling;
import dev.jsongate.finding.Words;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One group of options as several layers set it, the strongest first. A wrong value is reported and
 * left open.
 */
record Section(List<Element> layers, Consumer<Finding> findings) {
  static Section of(Element element, Consumer<Finding> findings) {
    return new Section(List.of(element), findings);
  }

  Section section(String name) {
    return new Section(all(name), findings);
  }

  /** The elements of that name in each layer. */
  List<Element> all(String name) {
    List<Element> found = new ArrayList<>();
    for (Element layer : layers) {
      Element child = layer.child(name);
      if (child != null) {
        found.add(child);
      }
    }
    return found;
  }

  /**
   * The element of the strongest layer, unless it is empty: an empty value restores the default.
   */
  @Nullable Element element(String name) {
    List<Element> all = all(name);
    return all.isEmpty() || (all.get(0).text().value().isEmpty() && all.get(0).children().isEmpty())
        ? null
        : all.get(0);
  }

  @Nullable Located<String> text(String name) {
    Element element = element(name);
    return element == null ? null : element.text();
  }

  List<Located<String>> texts(String name) {
    List<Located<String>> texts = new ArrayList<>();
    for (Element entry : entries(name)) {
      texts.add(entry.text());
    }
    return texts;
  }

  List<Element> entries(String name) {
    Element list = element(name);
    return list == null ? List.of() : list.entries();
  }

  /** The text of an option that must be there. */
  @Nullable Located<String> required(String name) {
    Located<String> text = text(name);
    if (text == null) {
      findings.accept(
          ConfigRules.INVALID_VALUE.at(
              layers.get(0).text().span(), layers.get(0).label() + " needs <" + name + ">"));
    }
    return text;
  }

  boolean flag(String name, boolean fallback) {
    return requireNonNullElse(flag(name), fallback);
  }

  @Nullable Boolean flag(String name) {
    Element element = settled(name);
    return element == null ? null : choose(element, List.of(true, false), String::valueOf);
  }

  <E extends Enum<E>> E choice(String name, E fallback) {
    return requireNonNullElse(choice(name, fallback.getDeclaringClass()), fallback);
  }

  <E extends Enum<E>> @Nullable E choice(String name, Class<E> type) {
    Element element = settled(name);
    return element == null ? null : choose(element, List.of(type.getEnumConstants()), Words::of);
  }

  /** As in all of Maven, a switch that is set to a property which doesn't exist is not set. */
  private @Nullable Element settled(String name) {
    Element element = element(name);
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
    findings.accept(
        ConfigRules.INVALID_VALUE
            .at(
                element.text().span(),
                Words.quote(element.text().value()) + " is not a value of " + element.label())
            .withHelp(help));
  }

  @Nullable Located<Path> path(String name, Path module) {
    Located<String> text = text(name);
    Path path = text == null ? null : path(module, text);
    return text == null || path == null ? null : text.with(path);
  }

  /** A path of the configuration, or null if this system has no such path. */
  @Nullable Path path(Path module, Located<String> text) {
    try {
      return module.resolve(text.value().replace('\\', '/')).normalize();
    } catch (InvalidPathException e) {
      findings.accept(notAPath(text, e));
      return null;
    }
  }

  List<Located<FileSet.Pattern>> patterns(String name, Path module) {
    List<Located<FileSet.Pattern>> patterns = new ArrayList<>();
    for (Element entry : entries(name)) {
      try {
        patterns.add(entry.text().with(FileSet.Pattern.of(module, entry.text().value())));
      } catch (IllegalArgumentException e) {
        findings.accept(notAPath(entry.text(), e));
      }
    }
    return patterns;
  }

  private static Finding notAPath(Located<String> text, IllegalArgumentException cause) {
    String reason =
        cause instanceof InvalidPathException invalid ? invalid.getReason() : cause.getMessage();
    return ConfigRules.INVALID_VALUE
        .at(text.span(), Words.quote(text.value()) + " can't be used as a path: " + reason)
        .withHelp(
            text.value().chars().anyMatch(c -> c > 127)
                ? "run Maven in a UTF-8 locale, as with LANG=C.UTF-8"
                : null);
  }
}
