package dev.jsongate.tool;

import dev.jsongate.document.tree.JsonWriter;
import dev.jsongate.engine.FileRunner.FileWork;
import dev.jsongate.engine.Stages;
import dev.jsongate.engine.Task;
import dev.jsongate.engine.config.TaskOptions.SampleOptions;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.model.ApiSpecification;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.source.Locations;
import dev.jsongate.tool.ApiComponents.Component;
import dev.jsongate.tool.samples.Sample;
import dev.jsongate.tool.samples.SampleSet;
import dev.jsongate.tool.samples.Sampler;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The goal {@code samples}. One instance serves all the executions of a module in a build, because
 * they share a directory.
 */
public final class SamplesTask implements Task {
  /** The options of the samples that each schema has. A later execution may replace them. */
  private final Map<Path, SampleOptions> sampled = new HashMap<>();

  /** By file, or by file and number of the component. */
  private final Map<Object, String> directoryNames = new HashMap<>();

  /** In lower case, since a file system may ignore case. */
  private final Set<String> usedNames = new HashSet<>();

  @Override
  public void run(Stages stages) {
    GeneratedDirectory directory = GeneratedDirectory.of(stages.project(), "samples");
    if (sampled.isEmpty()) {
      directory.clear();
    }
    SampleOptions options = stages.settings().tasks().samples();
    Set<Path> pending = new HashSet<>();
    for (Path file : DeclaredSchema.filesOf(stages)) {
      if (!options.equals(sampled.put(file, options))) {
        pending.add(file);
      }
    }
    if (!pending.isEmpty()) {
      writeAll(
          DeclaredSchema.loadAll(stages).stream()
              .filter(schema -> pending.contains(schema.file()))
              .toList(),
          directory,
          stages);
    } else if (DeclaredSchema.filesOf(stages).isEmpty()) {
      DeclaredSchema.reportNone(stages, "samples has no schema to generate samples for");
    }
  }

  private void writeAll(List<DeclaredSchema> schemas, GeneratedDirectory directory, Stages stages) {
    Sampler sampler = new Sampler(stages.schemas().validator(), stages.settings().limits());
    SampleOptions options = stages.settings().tasks().samples();
    AtomicInteger valid = new AtomicInteger();
    AtomicInteger invalid = new AtomicInteger();
    List<FileWork> work = new ArrayList<>();
    for (DeclaredSchema schema : schemas) {
      for (Map.Entry<String, Subschema> target : byDirectory(schema, stages).entrySet()) {
        String name = target.getKey();
        work.add(
            new FileWork(
                stages.selection().forTask(schema.file(), List.of()),
                findings -> {
                  SampleSet set =
                      sampler.samples(target.getValue(), options.count(), options.seed());
                  findings.addAll(set.findings());
                  valid.addAndGet(write(set.valid(), directory.inside(name + "/valid")));
                  invalid.addAndGet(write(set.invalid(), directory.inside(name + "/invalid")));
                }));
      }
    }
    stages.fileRunner().runAll(work);
    stages.log(
        "wrote "
            + valid
            + " valid and "
            + Words.count(invalid.get(), "invalid sample")
            + " for "
            + Words.count(work.size(), "schema")
            + " into "
            + directory.path());
  }

  /**
   * The file's root, or the components of an API description, by the names of their directories.
   */
  private Map<String, Subschema> byDirectory(DeclaredSchema schema, Stages stages) {
    SchemaLoader loader = stages.schemas().loader();
    if (!loader.isUsable(schema.root())) {
      return Map.of();
    }
    String directory = directoryNameOf(schema.file(), stages.project().directory());
    if (ApiSpecification.of(schema.root().node()) == null) {
      return Map.of(directory, schema.root());
    }
    List<Finding> findings = new ArrayList<>();
    Map<String, Subschema> components = new LinkedHashMap<>();
    Limits limits = stages.settings().limits();
    for (Component component : ApiComponents.of(schema.root(), loader, limits, findings)) {
      String name = directory + "/" + component.name();
      components.put(
          directoryNames.computeIfAbsent(
              List.of(schema.file(), components.size()), key -> unique(name, name)),
          component.schema());
    }
    stages.collector().addAll(findings);
    return components;
  }

  /** The schema's path without its extension, or with it if another schema has that name. */
  private String directoryNameOf(Path schema, Path module) {
    return directoryNames.computeIfAbsent(
        schema,
        key -> {
          String path = Locations.confined(Locations.relative(module, schema));
          return unique(Locations.withoutExtension(path), path);
        });
  }

  private String unique(String preferred, String fallback) {
    String name = preferred;
    for (int i = 1; !usedNames.add(name.toLowerCase(Locale.ROOT)); i++) {
      name = i == 1 ? fallback : fallback + "-" + i;
    }
    return name;
  }

  private static int write(List<Sample> samples, GeneratedDirectory directory) {
    directory.clear();
    samples.forEach(
        sample -> directory.write(sample.name() + ".json", JsonWriter.pretty(sample.value())));
    return samples.size();
  }
}
