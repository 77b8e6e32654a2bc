package dev.jsongate.gate;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Spelling;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.SchemaRules;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.JsonNumber;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Pointers;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The schema of a file set. With a placeholder, each document picks its own version. */
final class SetSchema {
  private final NamedSchema named;
  private final Schemas schemas;
  private final Consumer<Finding> problems;
  private final List<String> pointers;
  private final SortedMap<Path, List<String>> versions;
  private final Map<List<String>, Optional<Schemas.Usable>> loaded = new ConcurrentHashMap<>();
  private final Set<Path> files = new HashSet<>();

  /** What keeps a schema from loading goes to {@code problems}, once. */
  SetSchema(NamedSchema named, Schemas schemas, Consumer<Finding> problems) {
    this.named = named;
    this.schemas = schemas;
    this.problems = problems;
    this.pointers = named.pointers();
    this.versions =
        pointers.isEmpty() || named.isUri() ? new TreeMap<>() : named.versions(problems);
    files.addAll(versions.keySet());
    if (pointers.isEmpty()) {
      Optional.ofNullable(Uris.toPath(Uris.withoutFragment(named.with(List.of()).uri())))
          .ifPresent(files::add);
    }
  }

  /** Reports a schema that is missing or broken, also if no document gets as far as needing it. */
  void preload() {
    if (pointers.isEmpty()) {
      load(List.of());
    } else if (versions.isEmpty() && !named.isUri()) {
      problems.accept(
          ConfigRules.MISSING_SCHEMA
              .at(named.text().span(), "no file matches the schema " + named.text().value())
              .withHelp("a path in the POM is relative to the module, " + named.module()));
    }
  }

  void readAhead() {
    if (pointers.isEmpty()) {
      schemas.readAhead(named.with(List.of()));
    }
  }

  /**
   * Whether the file is the schema itself, which a wildcard takes along with the documents beside
   * it.
   */
  boolean is(Path file) {
    return files.contains(file);
  }

  /** Every schema that it may stand for, as far as that can be known without a document. */
  List<SchemaName> names() {
    return pointers.isEmpty()
        ? List.of(named.with(List.of()))
        : versions.values().stream()
            .filter(values -> values.size() == pointers.size())
            .map(named::with)
            .toList();
  }

  /**
   * The schema for a document, or null if it can't be used.
   *
   * @throws FindingException if the document names no version that exists
   */
  Schemas.@Nullable Usable of(Document document) {
    if (pointers.isEmpty()) {
      return load(List.of());
    }
    if (versions.isEmpty() && !named.isUri()) {
      return null;
    }
    List<String> values = pointers.stream().map(pointer -> value(document, pointer)).toList();
    boolean exists =
        named.isUri()
            || versions.values().stream()
                .anyMatch(version -> version.equals(values.subList(0, version.size())));
    if (!exists || values.stream().anyMatch(value -> !value.matches("(?U)[\\w@+-][\\w.@+ -]*"))) {
      throw unknown(document, values);
    }
    return load(values);
  }

  private Schemas.@Nullable Usable load(List<String> values) {
    Optional<Schemas.Usable> known = loaded.get(values);
    if (known == null) {
      known =
          loaded.computeIfAbsent(
              values,
              key ->
                  Optional.ofNullable(
                      schemas.load(
                          named.with(key), finding -> problems.accept(named.located(finding)))));
    }
    return known.orElse(null);
  }

  private String value(Document document, String pointer) {
    JsonValue value = Pointers.find(document.root(), pointer);
    if (value instanceof JsonString string) {
      return string.value();
    }
    if (value instanceof JsonNumber number) {
      return number.text();
    }
    String message =
        value == null
            ? "the document has no " + pointer + ", which picks its schema"
            : pointer
                + " picks the schema, so it must be a string or a number, but is "
                + value.type().phrase();
    throw new FindingException(
        SchemaRules.UNKNOWN_VERSION
            .at(document.span(requireNonNullElse(value, document.root())), message)
            .withPointer(value == null ? "" : pointer)
            .withHelp(known("")));
  }

  private FindingException unknown(Document document, List<String> values) {
    String shown = Words.quote(String.join("/", values));
    return new FindingException(
        SchemaRules.UNKNOWN_VERSION
            .at(
                document.span(requireNonNull(Pointers.find(document.root(), pointers.get(0)))),
                "there is no schema for the version "
                    + shown
                    + " of "
                    + Words.series(pointers, "and"))
            .quoting(shown)
            .withPointer(pointers.get(0))
            .withHelp(known(String.join("/", values))));
  }

  private String known(String given) {
    List<String> known =
        versions.values().stream().map(values -> String.join("/", values)).toList();
    String hint =
        given.chars().anyMatch(Character::isLetter)
            ? Spelling.closest(given, known, 1)
                .map(near -> Spelling.didYouMean(near) + " K")
                .orElse("k")
            : "k";
    return known.isEmpty()
        ? "the schema is " + named.text().value()
        : hint + "nown versions: " + Words.list(known);
  }
}
