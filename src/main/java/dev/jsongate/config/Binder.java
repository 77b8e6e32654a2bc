package dev.jsongate.config;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.files.Glob;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Located;
import dev.jsongate.finding.Words;
import dev.jsongate.report.ReportFormat;
import dev.jsongate.schema.link.SchemaMapping;
import dev.jsongate.schema.model.Draft;
import dev.jsongate.schema.model.SchemaOptions;
import dev.jsongate.schema.model.Uris;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Binds the settings. The command line wins over the POM's elements, and those over its properties.
 */
public final class Binder {
  private static final String DEFAULT_GLOB = "**/*.{json,jsonc,json5,jsonl,ndjson}";
  private static final List<String> DEFAULT_EXCLUDES =
      List.of(
          "src/test/**",
          "**/{package-lock,npm-shrinkwrap,.package-lock,packages.lock,conan.lock,pnpm-lock,Pipfile.lock}.json");

  private final Path module;
  private final Element commandLine;
  private final Element pom;
  private final Element pomProperties;
  private final Consumer<Finding> findings;
  private final Section top;

  /** The maps hold the properties that {@link #isOurs} accepts. */
  public Binder(
      Path module,
      Element configuration,
      Map<String, Located<String>> commandLine,
      Map<String, Located<String>> pomProperties,
      Consumer<Finding> findings) {
    this.module = module;
    this.commandLine =
        PropertyElements.of(
            commandLine,
            key -> pomProperties.containsKey(key) || key.equals("jsongate.version"),
            findings);
    this.pom = new ShapeCheck(findings).mend(configuration, Shape.CONFIGURATION);
    this.pomProperties = PropertyElements.of(pomProperties, key -> true, findings);
    this.findings = findings;
    this.top = new Section(List.of(this.commandLine, pom, this.pomProperties), findings);
  }

  public static boolean isOurs(String property) {
    return property.regionMatches(
        true, 0, PropertyElements.PREFIX, 0, PropertyElements.PREFIX.length());
  }

  public Settings bind() {
    Settings.Switches switches =
        new Settings.Switches(
            top.flag("skip", false),
            top.flag("allowEmpty", false),
            top.flag("fix", false),
            top.flag("updateBaseline", false),
            top.flag("cache", true),
            isNarrowed());
    return new Settings(
        fileSets(),
        schemas(),
        CompatBinder.bind(top.section("compatibility"), module),
        FileOptions.of(new Section(List.of(pom, pomProperties), findings)),
        FileOptions.of(Section.of(commandLine, findings)),
        reports(),
        limits(),
        top.choice("failOn", FailOn.ERROR),
        threads(),
        switches,
        TaskOptions.of(top, module),
        pom.text().with(commandLine.digest() + pom.digest() + pomProperties.digest()));
  }

  private boolean isNarrowed() {
    return commandLine.child("includes") != null
        || commandLine.child("excludes") != null
        || commandLine.child("schema") != null
        || commandLine.child("directory") != null;
  }

  private List<FileSet> fileSets() {
    List<Element> elements = Section.of(pom, findings).entries("fileSets");
    if (isNarrowed() || elements.isEmpty()) {
      Section properties =
          new Section(
              elements.isEmpty() ? List.of(commandLine, pomProperties) : List.of(commandLine),
              findings);
      return List.of(fileSet(properties, Element.group("fileSet", List.of())));
    }
    return elements.stream()
        .map(element -> fileSet(new Section(List.of(commandLine, element), findings), element))
        .toList();
  }

  private FileSet fileSet(Section section, Element own) {
    Located<Path> directory = section.path("directory", module);
    Path base = directory == null ? module : directory.value();
    List<Located<FileSet.Pattern>> includes = section.patterns("includes", base);
    List<Glob> excludes = new ArrayList<>();
    section.patterns("excludes", base).forEach(exclude -> excludes.add(exclude.value().glob()));
    boolean hasNoIncludes = section.entries("includes").isEmpty();
    if (hasNoIncludes) {
      includes = List.of(own.text().with(FileSet.Pattern.of(base, DEFAULT_GLOB)));
      DEFAULT_EXCLUDES.forEach(exclude -> excludes.add(Glob.of(base, exclude)));
    }
    Section inherited = new Section(List.of(commandLine, own, pom, pomProperties), findings);
    return new FileSet(
        base,
        includes,
        excludes,
        hasNoIncludes && directory == null,
        inherited.flag("allowEmpty", false),
        reference(section, "schema"),
        section.choice("expect", FileSet.Expectation.VALID),
        inherited.path("pipeline", module),
        inherited.flag("sealed", false),
        FileOptions.of(Section.of(own, findings)));
  }

  /** A path or a URI. */
  private @Nullable Located<String> reference(Section section, String name) {
    Located<String> text = section.text(name);
    return text == null || Uris.isAbsolute(text.value()) || section.path(module, text) != null
        ? text
        : null;
  }

  private Settings.Schemas schemas() {
    Element draft = top.element("draft");
    Draft chosen = draft == null ? null : top.choose(draft, List.of(Draft.values()), Draft::label);
    SchemaOptions options =
        new SchemaOptions(
            requireNonNullElse(chosen, SchemaOptions.DEFAULTS.draft()),
            top.flag("assertFormats", true));
    return new Settings.Schemas(
        top.patterns("schemas", module), mappings(), reference(top, "catalog"), options);
  }

  private List<SchemaMapping> mappings() {
    Element all = top.element("schemaMappings");
    List<SchemaMapping> mappings = new ArrayList<>();
    for (Element entry : all == null ? List.<Element>of() : all.pairs()) {
      Section section = Section.of(entry, findings);
      boolean isPair = !entry.name().equals("mapping");
      Located<String> prefix =
          isPair ? entry.text().with(entry.name()) : section.required("prefix");
      Located<String> directory = isPair ? entry.text() : section.required("directory");
      Path path = directory == null ? null : section.path(module, directory);
      if (prefix != null && path != null) {
        mappings.add(new SchemaMapping(prefix.value(), path));
      }
    }
    return mappings;
  }

  private Set<ReportFormat> reports() {
    Set<ReportFormat> reports = EnumSet.of(ReportFormat.JSON);
    for (Element entry : top.entries("reports")) {
      reports.add(
          requireNonNullElse(
              top.choose(entry, List.of(ReportFormat.values()), Words::of), ReportFormat.JSON));
    }
    return reports;
  }

  private Limits limits() {
    Map<Limit, Integer> chosen = new EnumMap<>(Limit.class);
    for (Element layer : top.all("limits")) {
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

  private int threads() {
    Element threads = top.element("threads");
    return requireNonNullElse(
        threads == null ? null : top.number(threads, 1, 1_024, ""),
        Runtime.getRuntime().availableProcessors());
  }
}
