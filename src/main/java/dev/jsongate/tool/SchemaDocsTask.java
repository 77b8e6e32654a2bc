package dev.jsongate.tool;

import dev.jsongate.engine.FileRunner.FileWork;
import dev.jsongate.engine.Stages;
import dev.jsongate.engine.Task;
import dev.jsongate.engine.check.CompatibilityCheck;
import dev.jsongate.engine.schemas.SchemaRegistry;
import dev.jsongate.finding.Changelog;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Words;
import dev.jsongate.source.Locations;
import dev.jsongate.tool.docgen.DocPage;
import dev.jsongate.tool.docgen.IndexPage;
import dev.jsongate.tool.docgen.SchemaDocs;
import dev.jsongate.tool.docgen.SchemaSource;
import dev.jsongate.tool.docgen.VersionFamily;
import dev.jsongate.tool.docgen.describe.ExampleSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The goal {@code schema-docs}. One instance serves all the executions of a module in a build,
 * because they share a directory and an index.
 */
public final class SchemaDocsTask implements Task {
  private final Set<Path> documented = new HashSet<>();
  private final IndexPage index = new IndexPage();

  @Override
  public void run(Stages stages) {
    List<Path> declared = DeclaredSchema.filesOf(stages);
    GeneratedDirectory directory = GeneratedDirectory.of(stages.project(), "docs");
    if (documented.isEmpty()) {
      directory.clear();
    }
    if (declared.isEmpty()) {
      DeclaredSchema.reportNone(stages, "schema-docs has no schema to document");
    } else if (documented.addAll(declared)) {
      write(DeclaredSchema.loadAll(stages), directory, stages);
    }
  }

  private void write(List<DeclaredSchema> schemas, GeneratedDirectory directory, Stages stages) {
    Path module = stages.project().directory();
    Limits limits = stages.settings().limits();
    SchemaRegistry registry = stages.schemas();
    List<SchemaSource> sources =
        schemas.stream()
            .map(
                schema ->
                    new SchemaSource(
                        Locations.relative(module, schema.file()),
                        schema.root(),
                        schema.subschemas()))
            .toList();
    SchemaDocs docs = new SchemaDocs(sources, families(stages));
    ExampleSource examples = new ExampleSource(registry.loader(), registry.validator(), limits);
    List<FileWork> work = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      SchemaSource source = sources.get(i);
      work.add(
          new FileWork(
              stages.selection().forTask(schemas.get(i).file(), List.of()),
              findings -> write(docs.pageOf(source, examples), directory)));
    }
    stages.fileRunner().runAll(work);
    docs.changelogPages().forEach(page -> write(page, directory));
    docs.addTo(index);
    write(index.render(), directory);
    stages.log(
        "documented "
            + Words.count(sources.size(), "schema")
            + " in "
            + directory.path().resolve(IndexPage.PATH));
  }

  private static List<VersionFamily> families(Stages stages) {
    List<Changelog> changelogs = new ArrayList<>();
    for (Stages module : stages.modules()) {
      changelogs.addAll(
          new CompatibilityCheck(
                  module.settings(),
                  module.project(),
                  module.selection(),
                  module.schemas(),
                  module::log)
              .changelogsOfFamilies());
    }
    return VersionFamily.in(changelogs, stages.project().directory());
  }

  private static void write(DocPage page, GeneratedDirectory directory) {
    directory.write(page.path(), page.markdown());
  }
}
