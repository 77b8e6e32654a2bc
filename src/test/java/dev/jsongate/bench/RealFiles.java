package dev.jsongate.bench;

import static java.util.stream.Collectors.joining;

import dev.jsongate.check.format.FormatCheck;
import dev.jsongate.check.format.Indent;
import dev.jsongate.check.format.LineEnding;
import dev.jsongate.check.format.ResolvedFormat;
import dev.jsongate.check.format.Style;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonWriter;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.testing.Corpora;
import dev.jsongate.testing.Json;
import dev.jsongate.tool.export.YamlExport;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A project of SchemaStore's schemas and variations of their samples. The files of the schema
 * {@code schemas/NAME.json} are in {@code data/NAME}.
 */
record RealFiles(List<String> schemas, int filesPerSchema, Syntax syntax) {
  private static final ResolvedFormat FIT =
      new ResolvedFormat(Style.FIT, Indent.DEFAULT, 80, LineEnding.LF, false, false, false);

  /** Larger projects repeat the variations, since making one takes several validations. */
  private static final int MOST_VARIATIONS = 286;

  /** Five schemas of 18 to 304 KB. */
  private static final List<String> FEW_SCHEMAS =
      List.of("venvironment-schema-v5.0.0", "tslint", "github-workflow", "webextension", "codecov");

  /** Large schemas with several samples, which Sourcemeta's validator can also use. */
  private static final List<String> MANY_SCHEMAS =
      List.of(
          """
          aiproj-1.10 appsettings aspire-8.0 azure-containerapp-template boyka-config chezmoi
          chrome-manifest chutzpah clang-format-21.x cloudbuild cloudify codecov dofigen
          flatpak-manifest gitea-issue-forms github-action github-issue-forms
          github-workflow-template-properties glazewm hugo jscpd minecraft-custom-main-menu-mod
          mkdocs-1.6 opensrm package.manifest popxf-1.0 project publiccode qodana-1.0
          sil-kit-participant-configuration template tslint web-types webextension zarf\
          """
              .split("\\s"));

  static final RealFiles FEW = new RealFiles(FEW_SCHEMAS, 4, Syntax.JSON);
  static final RealFiles MANY = new RealFiles(MANY_SCHEMAS, 286, Syntax.JSON);
  static final RealFiles MANY_AS_YAML = new RealFiles(MANY_SCHEMAS, 286, Syntax.YAML);

  RealFiles withCount(int files) {
    return new RealFiles(schemas, files / schemas.size(), syntax);
  }

  int fileCount() {
    return schemas.size() * filesPerSchema;
  }

  /** Runs a goal, whose summary must count every file. */
  Command jsongate(Workspace workspace, String goal) throws IOException {
    int checked = fileCount() + (goal.equals("canonicalize") ? 0 : schemas.size());
    return Command.jsongate(project(workspace), goal).printing(" " + checked + " files");
  }

  Project project(Workspace workspace) throws IOException {
    String fileSets =
        schemas.stream()
            .map(name -> Workspace.fileSet("data/" + name + "/*." + extension(), schemaPath(name)))
            .collect(joining("", "<fileSets>\n", "</fileSets>"));
    String style = syntax == Syntax.JSON ? "<format><style>fit</style></format>" : "";
    return workspace.project(
        "real-" + extension() + "-" + fileCount(), Workspace.pom(fileSets + style), this::fill);
  }

  static String schemaPath(String name) {
    return "schemas/" + name + ".json";
  }

  List<String> filesOf(String schema) {
    return IntStream.range(0, filesPerSchema)
        .mapToObj(number -> "data/" + schema + "/" + number + "." + extension())
        .toList();
  }

  private void fill(Project project) throws IOException {
    for (String name : schemas) {
      project.write(schemaPath(name), Corpora.text(SampleVariations.schemaFile(name)));
      SampleVariations variations = new SampleVariations(name);
      List<String> texts =
          Stream.generate(variations::next)
              .limit(Math.min(filesPerSchema, MOST_VARIATIONS))
              .map(document -> syntax == Syntax.JSON ? json(document) : yaml(document))
              .toList();
      List<String> files = filesOf(name);
      for (int i = 0; i < files.size(); i++) {
        project.write(files.get(i), texts.get(i % texts.size()));
      }
    }
  }

  private static String json(Document document) {
    List<Document> parsed = Json.parse(Syntax.JSON, JsonWriter.pretty(document.root())).documents();
    return FormatCheck.print(parsed.get(0).source(), parsed, FIT).value();
  }

  private static String yaml(Document document) {
    StringBuilder text = new StringBuilder();
    new YamlExport(FIT).single(document, text::append);
    return text.toString();
  }

  private String extension() {
    return syntax.name().toLowerCase(Locale.ROOT);
  }
}
