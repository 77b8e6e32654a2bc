package dev.jsongate.engine.schemas;

import dev.jsongate.document.parse.TextFile;
import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.engine.select.Project;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Siblings;
import dev.jsongate.finding.Spelling;
import dev.jsongate.schema.link.SchemaStore;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Locations;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Chooses schemas by file name, from a catalog in SchemaStore's format. The first entry that
 * matches wins.
 */
final class Catalog {
  private static final String BUILT_IN = "built-in-catalog.json";

  /**
   * One pattern of an entry. The {@code exceptions} are the entry's patterns that start with {@code
   * !}.
   */
  private record FileMatch(
      int position, CatalogPattern pattern, List<CatalogPattern> exceptions, Entry entry) {}

  /**
   * What an entry says about its files. Only the built-in catalog has more than a schema.
   *
   * @param formerUrl the URL under which earlier releases fetched the schema
   * @param rootKey a key that the documents have, where the name alone doesn't identify them
   */
  record Entry(
      SchemaName schema,
      @Nullable String formerUrl,
      @Nullable String rootKey,
      List<Tolerance> tolerances) {
    static Entry of(SchemaName schema, JsonObject written) {
      List<Tolerance> tolerances = new ArrayList<>();
      for (JsonValue item : written.itemsOf("tolerates")) {
        if (item instanceof JsonObject tolerance) {
          tolerances.add(Tolerance.of(tolerance));
        }
      }
      return new Entry(schema, written.string("formerUrl"), written.string("rootKey"), tolerances);
    }
  }

  private final Project project;
  private final Map<String, List<FileMatch>> bySuffix = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();
  private String text = "";
  private int patterns;

  /** An empty catalog. */
  Catalog(Project project) {
    this.project = project;
  }

  /** Reads the user's catalog. If it can't be used, it has a finding and chooses nothing. */
  static Catalog read(
      ConfiguredSchema configured, SchemaStore store, Project project, Limits limits) {
    Catalog catalog = new Catalog(project);
    try {
      SchemaName name = configured.with(List.of());
      SchemaStore.Found found = store.find(name.uri(), name.at());
      if (found == null) {
        catalog.findings.add(missing(configured, Uris.toPath(name.uri())));
      } else {
        catalog.add(found, limits);
      }
    } catch (FindingException e) {
      catalog.bySuffix.clear();
      catalog.findings.add(configured.located(e.finding()));
    }
    return catalog;
  }

  /** The catalog of {@code preset=recommended}. It has URLs only. */
  static Catalog builtIn(Project project) {
    Catalog catalog = new Catalog(project);
    TextFile text = TextFile.ofResource(Catalog.class, BUILT_IN, "the built-in catalog");
    catalog.add(new SchemaStore.Found(text, "urn:jsongate:catalog.json"), Limits.DEFAULTS);
    return catalog;
  }

  private static Finding missing(ConfiguredSchema configured, @Nullable Path path) {
    return ConfigRules.MISSING_SCHEMA
        .at(
            configured.text().span(),
            "the catalog "
                + configured.text().value()
                + (path == null ? " has not been fetched" : " doesn't exist"))
        .withHelp(
            path == null
                ? "run mvn jsongate:fetch-schemas"
                : Siblings.closest(path)
                    .map(Spelling::didYouMean)
                    .orElse(configured.relativeToModule()));
  }

  private void add(SchemaStore.Found found, Limits limits) {
    text = found.file().source().text();
    Parsed parsed = found.parse(limits);
    findings.addAll(parsed.errors());
    if (parsed.documents().isEmpty()) {
      return;
    }
    Document catalog = parsed.documents().get(0);
    if (!(Pointers.step(catalog.root(), "schemas") instanceof JsonArray list)) {
      throw invalid(catalog, catalog.root());
    }
    for (JsonValue item : list.items()) {
      if (!(item instanceof JsonObject entry)
          || !(entry.get("url") instanceof JsonString url)
          || (entry.has("fileMatch") && !(entry.get("fileMatch") instanceof JsonArray))) {
        throw invalid(catalog, item);
      }
      SchemaName schema = new SchemaName(found.base(), url.value(), catalog.span(url));
      addEntry(catalog, entry, Entry.of(schema, entry));
    }
  }

  private void addEntry(Document catalog, JsonObject written, Entry entry) {
    List<CatalogPattern> exceptions = new ArrayList<>();
    for (JsonValue item : written.itemsOf("fileMatch")) {
      if (!(item instanceof JsonString glob)) {
        throw invalid(catalog, item);
      }
      boolean isException = glob.value().startsWith("!") && !glob.value().startsWith("!(");
      CatalogPattern pattern = new CatalogPattern(glob.value().substring(isException ? 1 : 0));
      Optional<String> problem = pattern.problem();
      if (problem.isPresent()) {
        findings.add(
            ConfigRules.CATALOG_PATTERN
                .at(
                    catalog.span(glob),
                    "this pattern can't be read, so it matches no file: " + problem.get())
                .withHelp("correct the pattern, or give the files a <schema> in a file set"));
      } else if (isException) {
        exceptions.add(pattern);
      } else {
        bySuffix
            .computeIfAbsent(pattern.suffix(), suffix -> new ArrayList<>())
            .add(new FileMatch(patterns++, pattern, exceptions, entry));
      }
    }
  }

  private static FindingException invalid(Document catalog, JsonValue value) {
    return new FindingException(
        ConfigRules.INVALID_FILE
            .at(catalog.span(value), "this doesn't have the format of a catalog")
            .withHelp(
                "write {\"schemas\": [{\"fileMatch\": [\"*.order.json\"], \"url\":"
                    + " \"order.schema.json\"}]}"));
  }

  @Nullable Entry entryOf(Path file) {
    if (bySuffix.isEmpty()) {
      return null;
    }
    String name = Locations.name(file).toLowerCase(Locale.ROOT);
    String inRepository = Locations.relative(project.roots().repository(), file);
    String inModule = Locations.relative(project.directory(), file);
    FileMatch first = null;
    for (int start = 0; start <= name.length(); start++) {
      for (FileMatch match : bySuffix.getOrDefault(name.substring(start), List.of())) {
        if ((first == null || match.position() < first.position())
            && match.pattern().matches(inRepository, inModule)
            && match.exceptions().stream()
                .noneMatch(exception -> exception.matches(inRepository, inModule))) {
          first = match;
        }
      }
    }
    return first == null ? null : first.entry();
  }

  List<Finding> findings() {
    return findings;
  }

  String text() {
    return text;
  }
}
