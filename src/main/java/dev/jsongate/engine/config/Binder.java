package dev.jsongate.engine.config;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Located;
import dev.jsongate.finding.Words;
import dev.jsongate.report.ReportFormat;
import dev.jsongate.schema.extension.Extensions;
import dev.jsongate.schema.link.SchemaMapping;
import dev.jsongate.schema.model.Draft;
import dev.jsongate.schema.model.SchemaOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Binds the settings. The command line overrides the POM's elements, and those override the POM's
 * properties.
 */
public final class Binder {
  /** In a container, each query reads files. */
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  /** The three sources of options, each in the shape of a configuration. */
  record Layers(Element commandLine, Element pom, Element pomProperties) {}

  private final Path module;
  private final Path topDirectory;
  private final List<Finding> findings = new ArrayList<>();
  private final Extensions extensions;
  private final Layers layers;
  private final Section top;

  /** The maps hold the properties that {@link #isOurs} accepts. */
  public Binder(
      Path module,
      Path topDirectory,
      Element configuration,
      Map<String, Located<String>> commandLine,
      Map<String, Located<String>> pomProperties,
      Extensions extensions) {
    this.module = module;
    this.topDirectory = topDirectory;
    this.extensions = extensions;
    for (Finding finding : extensions.findings()) {
      findings.add(finding.withSpan(configuration.text().span()));
    }
    this.layers =
        new Layers(
            PropertyElements.of(
                commandLine,
                key -> pomProperties.containsKey(key) || key.equals("jsongate.version"),
                findings),
            new ConfigValidator(findings).validate(configuration, OptionTable.CONFIGURATION),
            PropertyElements.of(pomProperties, key -> true, findings));
    this.top =
        new Section(List.of(layers.commandLine(), layers.pom(), layers.pomProperties()), findings);
  }

  public static boolean isOurs(String property) {
    return property.regionMatches(
        true, 0, PropertyElements.PREFIX, 0, PropertyElements.PREFIX.length());
  }

  /** Adds a finding about the configuration as a whole. */
  public Binder with(Finding finding) {
    findings.add(finding);
    return this;
  }

  public Settings bind() {
    Preset preset = top.choice(OptionTable.PRESET, Preset.class);
    FileSets sets =
        new FileSetBinder(module, topDirectory, layers, preset, extensions, findings).bind();
    return new Settings(
        sets,
        preset,
        schemas(),
        CompatBinder.bind(top.section(OptionTable.COMPATIBILITY), module),
        FileOptions.of(
            new Section(List.of(layers.pom(), layers.pomProperties()), findings), extensions),
        FileOptions.of(Section.of(layers.commandLine(), findings), extensions),
        reports(),
        limits(),
        top.choice(OptionTable.FAIL_ON, FailOn.class),
        new Settings.Performance(
            requireNonNullElse(top.givenNumber(OptionTable.THREADS, 1, 1_024), CORES),
            cacheDirectory()),
        new Settings.Switches(
            top.flag(OptionTable.SKIP),
            top.flag(OptionTable.ALLOW_EMPTY),
            top.flag(OptionTable.FIX),
            top.flag(OptionTable.UPDATE_BASELINE),
            top.flag(OptionTable.CACHE),
            top.flag(OptionTable.AGGREGATE),
            sets.chosen() != null || !sets.takenAway().isEmpty(),
            top.flag(OptionTable.LIST_FILES)),
        TaskOptions.of(top, module),
        layers.pom().text().place(),
        List.copyOf(findings));
  }

  private Settings.SchemaSettings schemas() {
    Element draft = top.element(OptionTable.DRAFT);
    Draft chosen = draft == null ? null : top.choose(draft, List.of(Draft.values()), Draft::label);
    SchemaOptions options =
        new SchemaOptions(
            requireNonNullElse(chosen, SchemaOptions.DEFAULTS.draft()),
            top.flag(OptionTable.ASSERT_FORMATS),
            top.texts(OptionTable.KEYWORDS).stream().map(Located::value).toList(),
            top.all(OptionTable.STRING_FORMATS).isEmpty()
                ? extensions
                : new StringFormatBinder(top, extensions).bind());
    return new Settings.SchemaSettings(
        top.globs(top.texts(OptionTable.SCHEMAS), module),
        top.excludes(top.texts(OptionTable.SCHEMA_EXCLUDES), module),
        mappings(),
        top.reference(OptionTable.CATALOG, module),
        top.reference(OptionTable.KUBERNETES, module),
        options);
  }

  private List<SchemaMapping> mappings() {
    Element all = top.element(OptionTable.SCHEMA_MAPPINGS);
    List<SchemaMapping> mappings = new ArrayList<>();
    for (Element entry : all == null ? List.<Element>of() : all.pairs()) {
      Section section = Section.of(entry, findings);
      boolean isPair = !entry.name().equals(OptionTable.MAPPING.name());
      Located<String> prefix =
          isPair ? entry.text().with(entry.name()) : section.required(OptionTable.PREFIX);
      Located<String> directory =
          isPair ? entry.text() : section.required(OptionTable.MAPPED_DIRECTORY);
      Path path = directory == null ? null : section.path(module, directory);
      if (prefix != null && path != null) {
        mappings.add(new SchemaMapping(prefix.value(), path));
      }
    }
    return mappings;
  }

  private Set<ReportFormat> reports() {
    Set<ReportFormat> reports = EnumSet.of(ReportFormat.JSON);
    for (Element entry : top.entries(OptionTable.REPORTS)) {
      reports.add(
          requireNonNullElse(
              top.choose(entry, List.of(ReportFormat.values()), Words::of), ReportFormat.JSON));
    }
    return reports;
  }

  private Limits limits() {
    Map<Limit, Integer> chosen = new EnumMap<>(Limit.class);
    for (Element layer : top.all(OptionTable.LIMITS)) {
      for (Element entry : layer.pairs()) {
        Limit limit =
            top.choose(
                new Element(
                    entry.name(), layer.label(), entry.text().with(entry.name()), List.of()),
                List.of(Limit.values()),
                Limit::key);
        Integer value = limit == null ? null : top.number(entry, 1, limit.highest(), "");
        if (limit != null && value != null) {
          chosen.putIfAbsent(limit, value);
        }
      }
    }
    return new Limits(chosen);
  }

  private @Nullable Path cacheDirectory() {
    Element directory = top.element(OptionTable.CACHE_DIRECTORY);
    if (directory == null) {
      return null;
    }
    String text = directory.text().value();
    // No shell expands a tilde there, and a directory with that name is dangerous to delete.
    String help =
        text.startsWith("~")
            ? "write ${user.home} in place of ~"
            : UndefinedProperties.helpFor(text);
    if (help != null) {
      top.invalid(directory, help);
      return null;
    }
    return top.path(topDirectory, directory.text());
  }
}
