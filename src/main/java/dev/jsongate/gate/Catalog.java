package dev.jsongate.gate;

import static java.util.Objects.requireNonNull;

import dev.jsongate.files.Glob;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Siblings;
import dev.jsongate.finding.Spelling;
import dev.jsongate.parse.common.Parsed;
import dev.jsongate.schema.link.SchemaStore;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Pointers;
import dev.jsongate.tree.Syntax;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Picks schemas by file name, from a catalog in SchemaStore's format. The first entry that matches
 * wins.
 */
final class Catalog {
  static final Catalog NONE = new Catalog(List.of(), "");

  private record Entry(List<Glob> matches, List<Glob> exceptions, SchemaName schema) {}

  private final List<Entry> entries;
  private final String text;

  private Catalog(List<Entry> entries, String text) {
    this.entries = entries;
    this.text = text;
  }

  /** Reads the catalog; one that can't be used is reported, and picks nothing. */
  static Catalog read(
      NamedSchema named, SchemaStore store, Limits limits, Consumer<Finding> findings) {
    try {
      SchemaName name = named.with(List.of());
      SchemaStore.Found found = store.find(name.uri(), name.at());
      if (found == null) {
        Path path = Uris.toPath(name.uri());
        throw new FindingException(
            ConfigRules.MISSING_SCHEMA
                .at(
                    named.text().span(),
                    "the catalog "
                        + named.text().value()
                        + (path == null ? " has not been fetched" : " doesn't exist"))
                .withHelp(
                    path == null
                        ? "run mvn jsongate:fetch-schemas"
                        : Siblings.closest(path).map(Spelling::didYouMean).orElse(null)));
      }
      Parsed parsed = found.file().parse(Syntax.ofName(found.base()), limits);
      parsed.errors().forEach(findings);
      return parsed.documents().isEmpty()
          ? NONE
          : new Catalog(
              entries(parsed.documents().get(0), found.base(), named.module()),
              found.file().source().text());
    } catch (FindingException e) {
      findings.accept(named.located(e.finding()));
      return NONE;
    }
  }

  private static List<Entry> entries(Document catalog, String base, Path module) {
    if (!(Pointers.step(catalog.root(), "schemas") instanceof JsonArray list)) {
      throw invalid(catalog, catalog.root());
    }
    List<Entry> entries = new ArrayList<>();
    for (JsonValue item : list.items()) {
      if (!(item instanceof JsonObject entry)
          || !(entry.get("url") instanceof JsonString url)
          || (entry.has("fileMatch") && !(entry.get("fileMatch") instanceof JsonArray))) {
        throw invalid(catalog, item);
      }
      entries.add(
          new Entry(
              globs(catalog, entry, false, module),
              globs(catalog, entry, true, module),
              new SchemaName(base, url.value(), catalog.span(url))));
    }
    return entries;
  }

  /**
   * A pattern matches at any depth, unless it starts with a slash, which is then the module's
   * directory.
   */
  private static List<Glob> globs(
      Document catalog, JsonObject entry, boolean negated, Path module) {
    List<Glob> globs = new ArrayList<>();
    for (JsonValue item : entry.itemsOf("fileMatch")) {
      if (!(item instanceof JsonString pattern)) {
        throw invalid(catalog, item);
      }
      String text = pattern.value().replaceFirst("^!", "").replaceFirst("^\\./", "/");
      if (pattern.value().startsWith("!") == negated) {
        try {
          globs.add(
              text.startsWith("/")
                  ? Glob.of(module, "." + text)
                  : Glob.of(requireNonNull(module.getRoot()), "**/" + text));
        } catch (IllegalArgumentException e) {
          throw invalid(catalog, item);
        }
      }
    }
    return globs;
  }

  private static FindingException invalid(Document catalog, JsonValue value) {
    return new FindingException(
        ConfigRules.INVALID_FILE
            .at(catalog.span(value), "this is not in the form of a catalog")
            .withHelp(
                "write {\"schemas\": [{\"fileMatch\": [\"*.order.json\"], \"url\":"
                    + " \"order.schema.json\"}]}"));
  }

  @Nullable SchemaName schemaOf(Path file) {
    for (Entry entry : entries) {
      if (entry.matches().stream().anyMatch(glob -> glob.matches(file))
          && entry.exceptions().stream().noneMatch(glob -> glob.matches(file))) {
        return entry.schema();
      }
    }
    return null;
  }

  /** For the cache's key. */
  String text() {
    return text;
  }
}
