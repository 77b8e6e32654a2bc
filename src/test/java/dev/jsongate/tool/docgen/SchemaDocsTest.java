package dev.jsongate.tool.docgen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.document.tree.JsonWriter;
import dev.jsongate.finding.Severity;
import dev.jsongate.report.RunResult;
import dev.jsongate.source.Locations;
import dev.jsongate.testing.Corpora;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.RenderedMarkdown;
import dev.jsongate.testing.Sandbox;
import dev.jsongate.tool.SchemaDocsTask;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaDocsTest {
  private static final String DOCS = "target/jsongate/docs/";

  private Sandbox module;

  @BeforeEach
  void create(@TempDir Path directory) {
    module = new Sandbox(directory);
  }

  private void schema(String name, String json5) {
    module.file("schemas/" + name, Json.of(json5));
  }

  private RunResult document() {
    RunResult run = module.schemaDocs("schemas=schemas/**");
    Corpora.files(module.path(DOCS)).forEach(SchemaDocsTest::assertWellFormed);
    return run;
  }

  private String page(String name) {
    return module.read(DOCS + "schemas/" + name + ".md");
  }

  private List<String> pages() {
    return Corpora.files(module.path(DOCS)).stream()
        .map(file -> Locations.relative(module.path(DOCS), file))
        .toList();
  }

  /** Each link leads to a page and an anchor that exist, and all markup is our own. */
  private static void assertWellFormed(Path file) {
    String markdown = Corpora.text(file);
    RenderedMarkdown page = RenderedMarkdown.of(markdown);
    for (String destination :
        page.all(Link.class).stream().map(Link::getDestination).distinct().toList()) {
      if (!destination.matches("(?i)(https?://|mailto:).+")) {
        URI target = URI.create(destination);
        String text =
            target.getPath().isEmpty()
                ? markdown
                : Corpora.text(file.resolveSibling(target.getPath()));
        assertThat(
                target.getFragment() == null
                    || text.contains("<a id=\"" + target.getFragment() + "\">"))
            .as("%s in %s", target, file)
            .isTrue();
      }
    }
    List<String> html = page.all(HtmlInline.class).stream().map(HtmlInline::getLiteral).toList();
    assertThat(html).allMatch(tag -> tag.matches("<br/>|</?code>|<a id=\"[a-z0-9-]+\">|</a>"));
    assertThat(html.stream().filter(tag -> tag.startsWith("<a "))).doesNotHaveDuplicates();
    assertThat(page.all(HtmlBlock.class)).isEmpty();
    assertThat(page.all(Image.class)).isEmpty();
  }

  private static List<String> examplesIn(String markdown) {
    return RenderedMarkdown.of(markdown).all(FencedCodeBlock.class).stream()
        .map(FencedCodeBlock::getLiteral)
        .toList();
  }

  @Test
  void theManualShowsRealOutput() {
    List<String> blocks = examplesIn(Corpora.text(Path.of("docs/schema-docs.md")));
    module.file("schemas/order.json", blocks.get(1));

    assertThat(document().findings()).isEmpty();
    assertThat(page("order")).contains(blocks.get(2));
  }

  @Test
  void writesAPageForEachSchemaAndAnIndex() {
    schema("order.json", "{title: 'Order', description: 'An order. It has items.'}");
    module
        .file("schemas/order.yaml", "type: string\n")
        .file("schemas/a b/user.schema.yaml", "type: object\n");

    assertThat(document().findings()).isEmpty();
    assertThat(pages())
        .containsExactly(
            "index.md", "schemas/a b/user.schema.md", "schemas/order.md", "schemas/order.yaml.md");
    assertThat(module.read(DOCS + "index.md"))
        .contains("| [Order](schemas/order.md) | `schemas/order.json` | An order. |");
  }

  @Test
  void keepsEveryPageInsideTheDirectoryAndApartFromTheIndex() {
    module =
        new Sandbox(module.path("module"))
            .file("../.git", "")
            .file("index.json", "{}")
            .file("../shared/a.json", "{}");

    assertThat(module.schemaDocs("schemas=index.json,../shared/a.json").findings()).isEmpty();
    assertThat(pages()).containsExactly("_/shared/a.md", "index.json.md", "index.md");
  }

  @Test
  void removesThePagesOfAnEarlierBuildButNotOfAnotherExecution() {
    module.file("a.json", "{}").file("b.json", "{}").file(DOCS + "deleted.md", "");
    SchemaDocsTask task = new SchemaDocsTask();

    module.task(task, "schemas=a.json");
    module.task(task, "schemas=b.json");

    assertThat(pages()).containsExactly("a.md", "b.md", "index.md");
    assertThat(module.read(DOCS + "index.md")).contains("(a.md)", "(b.md)");
  }

  @Test
  void schemasWhoseNamesDifferOnlyInTheirExtensionsGetAPageEach() {
    schema("a.json", "{title: 'First'}");
    schema("a.json.yaml", "{title: 'Second'}");
    schema("a.yaml", "{title: 'Third'}");

    document();

    assertThat(pages()).hasSize(4);
    assertThat(module.read(DOCS + "index.md")).contains("[First]", "[Second]", "[Third]");
  }

  @Test
  void linksReferencesAndEndsRecursion() {
    schema(
        "tree.json",
        "{title: 'Tree', properties: {parent: {$ref: '#'}, id: {$ref: 'common/ids.json#/$defs/id'},"
            + " size: {$ref: '../size.json'}, meta: {$ref:"
            + " 'https://json-schema.org/draft/2020-12/schema'}}}");
    schema(
        "common/ids.json",
        "{$defs: {id: {type: 'string', minLength: 2}, ID: {items: {$ref: '#/$defs/ID', minItems:"
            + " 1}}}}");
    module.file("size.json", Json.of("{type: 'object', properties: {width: {type: 'number'}}}"));

    assertThat(document().findings()).isEmpty();
    assertThat(page("tree"))
        .contains(
            "| `parent` | [Tree](tree.md) |",
            "[id](common/ids.md#def-id) (string) | no | Must have at least 2 characters.",
            "[JSON Schema 2020-12]")
        .containsSubsequence(
            "[size.json](#at-size-json)", "## Other referenced schemas", "| `width` | number |");
    assertThat(examplesIn(page("common/ids"))).hasSize(2);
  }

  /** The merged states of cycles with coprime lengths repeat only after their product. */
  @Test
  void mergingRecursiveSchemasEnds() {
    List<Integer> lengths = List.of(7, 11, 13, 17, 19);
    String cycles =
        lengths.stream()
            .flatMap(
                length ->
                    IntStream.range(0, length)
                        .mapToObj(
                            i ->
                                "c%d_%d: {properties: {next: {$ref: '#/$defs/c%d_%d'}}}"
                                    .formatted(length, i, length, (i + 1) % length)))
            .collect(Collectors.joining(", "));
    List<String> starts =
        lengths.stream().map(length -> "{$ref: '#/$defs/c" + length + "_0'}").toList();
    schema("cycles.json", "{allOf: " + starts + ", $defs: {" + cycles + "}}");

    assertThat(document().findings()).isEmpty();
    assertThat(page("cycles").lines().filter(line -> line.startsWith("#"))).hasSizeLessThan(1_200);
  }

  @Test
  void textFromASchemaStaysText() {
    String text = "<script>a</script> | [b](javascript:c) ![d](e) *f* `g` \\| &amp;\n# h\n```";
    String quoted = JsonWriter.quote(text);
    module.file(
        "schemas/s.json",
        "{'title': §, 'description': §, 'required': [§], '$defs': {§: {'const': §}}, 'properties': {§: {'description': §, 'default': §, 'properties': {'a': {}}}}}"
            .replace('\'', '"')
            .replace("§", quoted));

    assertThat(document().findings()).isEmpty();
    assertThat(RenderedMarkdown.of(page("s")).all(TableCell.class))
        .extracting(RenderedMarkdown::textOf)
        .contains(
            text.replace("\n", "\\n"),
            "<script>a</script> | b d (e) f g | &\nh\nDefault: " + quoted);
    assertThat(page("s")).containsOnlyOnce("```json");
  }

  @Test
  void showsTheAuthorsExampleOnlyIfItIsValidAndHasNoSecret() {
    String schema =
        "{type: 'object', required: ['id'], properties: {id: {type: 'integer', minimum: 7}},"
            + " examples: [%s]}";
    schema("own.json", schema.formatted("{id: 1}, {id: 4711}"));
    schema("made.json", schema.formatted("{id: 1}, {id: 8, password: 'quinceBough'}"));
    schema("none.json", "{type: 'integer', minimum: 2, maximum: 1}");
    document();
    module.file("example.json", examplesIn(page("made")).get(0));

    assertThat(examplesIn(page("own"))).containsExactly("{\n  \"id\": 4711\n}\n");
    assertThat(page("made")).doesNotContain("quinceBough");
    assertThat(
            module.check("includes=example.json", "schema=schemas/made.json").count(Severity.ERROR))
        .isZero();
    assertThat(page("none")).contains("No valid example was found.");
  }

  @Test
  void aDefinitionThatACredentialRefersToShowsNoValue() {
    schema("app.json", "{properties: {apiKey: {$ref: 'types.json#/$defs/code'}}}");
    schema(
        "types.json",
        "{$defs: {code: {type: 'string', default: 'quinceBough', examples: ['quinceTwig']},"
            + " password: {type: 'string', examples: ['quinceLeaf']},"
            + " colour: {type: 'string', default: 'walnut'}}}");
    document();

    assertThat(page("app") + page("types")).doesNotContain("quince").contains("walnut", "made-up-");
  }

  @Test
  void anArrayDoesNotRepeatTheDescriptionOfItsLinkedItems() {
    schema(
        "s.json",
        "{properties: {a: {description: 'All.', items: {$ref: '#/$defs/one'}}},"
            + " $defs: {one: {type: 'object', description: 'Just one.'}}}");
    document();

    assertThat(page("s")).contains("All.").containsOnlyOnce("Just one.");
  }

  @Test
  void eachVersionLinksToItsFamilysChangelog() {
    schema("order-1.9.json", "{properties: {note: {maxLength: 9}}}");
    schema("order-1.10.json", "{properties: {note: {maxLength: 3}}}");
    schema("user.json", "{}");

    assertThat(document().findings()).isEmpty();
    assertThat(page("order-1.9"))
        .contains("[Changelog](order-changelog.md) · Versions: **1.9**, [1.10](order-1.10.md)");
    assertThat(page("order-changelog")).containsIgnoringCase("breaking");
    assertThat(page("user")).doesNotContain("Changelog");
  }

  @Test
  void inALongHistoryAPageLinksToItsNeighboursAndTheChangelogToAll() {
    IntStream.rangeClosed(1, 13).forEach(version -> schema("a-v" + version + ".json", "{}"));
    document();

    assertThat(page("a-v7"))
        .contains("Versions: …, [v2](a-v2.md),", "**v7**", "[v12](a-v12.md), …")
        .doesNotContain("a-v1.md", "a-v13.md");
    assertThat(page("a-changelog")).contains("(a-v1.md)", "(a-v13.md)");
  }

  @ParameterizedTest
  @CsvSource({"10, true", "11, false"})
  void theChangelogLooksTenVersionsBack(int last, boolean isListed) {
    IntStream.range(1, last).forEach(minor -> schema("a-1." + minor + ".json", "{}"));
    schema("a-1.0.json", "{properties: {p: {type: 'string'}}}");
    schema("a-1." + last + ".json", "{properties: {p: {type: 'integer'}}}");
    document();

    assertThat(page("a-changelog").contains("Breaking changes")).isEqualTo(isListed);
  }

  @Test
  void rendersTheMarkdownOfEveryKindOfDescription() {
    schema(
        "s.json",
        "{description: 'Plain.', markdownDescription: 'An *order*.\\n\\n- one', properties: {a:"
            + " {description: 'Needs `b`.', deprecationMessage: 'Use `c`.', enum: [1],"
            + " enumDescriptions: ['**One**']}}}");
    document();

    assertThat(page("s")).contains("An *order*.\n\n* one", "Needs `b`.", "Use `c`.", ": **One**");
    assertThat(module.read(DOCS + "index.md")).contains("| An *order*. |");
  }

  @Test
  void documentsTheSchemasOfAnApiDescription() {
    schema(
        "api.json",
        "{openapi: '3.0.3', info: {title: 'Pets', version: '1'}, paths: {}, components: {schemas:"
            + " {Pet: {type: 'object', properties: {name: {type: 'string', nullable: true}}}}}}");

    assertThat(document().findings()).isEmpty();
    assertThat(page("api"))
        .containsSubsequence("# Pets", "</a>Pet", "| `name` | string or null |", "```json");
  }

  @Test
  void reportsABrokenSchemaAndDocumentsTheRest() {
    schema("a.json", "{properties: {p: {$ref: 'missing.json'}}}");
    schema("b.json", "{type: 5}");
    schema("c.json", "{type: 'string', $defs: {unused: {$ref: '#/nowhere'}}}");

    RunResult run = document();

    assertThat(run.findings())
        .extracting(finding -> finding.severity())
        .containsExactly(Severity.ERROR, Severity.ERROR, Severity.WARNING);
    assertThat(pages()).containsExactly("index.md", "schemas/a.md", "schemas/c.md");
    assertThat(page("a"))
        .contains("**Incomplete:** the reference `missing.json` can't be resolved.");
  }

  @Test
  void failsWithoutSchemasUnlessThatIsAllowed() {
    assertThat(Sandbox.rules(module.schemaDocs())).containsExactly("config/nothing-to-check");
    assertThat(module.schemaDocs("allowEmpty").findings()).isEmpty();
  }

  @Test
  void everySchemaStoreSchemaGetsAWellFormedPage() throws IOException {
    List<Path> schemas = Corpora.files(Corpora.path("schemastore/schemas"));
    for (Path schema : schemas) {
      module.file("schemas/" + Locations.name(schema), Files.readAllBytes(schema));
    }

    assertThat(document().count(Severity.ERROR)).isZero();
    List<String> pages =
        schemas.stream()
            .map(schema -> page(Locations.name(schema).replaceFirst("\\.json$", "")))
            .toList();
    long withExample = pages.stream().filter(page -> page.contains("```json\n")).count();
    System.out.printf("schema-docs: %d pages, %d with an example%n", pages.size(), withExample);
    assertThat(withExample).isGreaterThan(pages.size() * 95L / 100);
  }
}
