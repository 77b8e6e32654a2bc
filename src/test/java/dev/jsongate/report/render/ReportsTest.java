package dev.jsongate.report.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.document.tree.Pointers;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Severity;
import dev.jsongate.report.ReportFormat;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import dev.jsongate.report.mask.FindingMasker;
import dev.jsongate.testing.Corpora;
import dev.jsongate.testing.Published;
import dev.jsongate.testing.Sandbox;
import dev.jsongate.testing.Xml;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Each report is read back by a parser that isn't ours, with hostile text in keys, values and file
 * names.
 */
class ReportsTest {
  private static final String NAME = "a <b> & \"c\" 100%,\n::error::d.json";
  private static final String KEY =
      "</failure><script>]]>|`x` [a](b) {0} @me \\u0007\\ud800 \\n::warning::e ##[f]";

  private Sandbox module;
  private RunResult run;

  @BeforeEach
  void check(@TempDir Path directory) {
    module =
        new Sandbox(directory.resolve("shop"))
            .file("../.git", "")
            .file("s-v1.json", "{}")
            .file("s-v2.json", "{\"additionalProperties\": false}")
            .file("data/" + NAME, "{\"" + KEY + "\": 1,\n \"😀\": 2}")
            .file("data/comma.json", "[\"😀\",]")
            .file("data/good.json", "{}");
    run =
        module.check(
            "includes=data/*,none", "schema=s-v2.json", "schemas=s-*.json", "reports=sarif");
  }

  private JsonNode json(ReportFormat format) {
    return JsonMapper.shared().readTree(module.render(format, run));
  }

  private static JsonNode resultOf(JsonNode sarifRun, String rule) {
    return sarifRun
        .get("results")
        .valueStream()
        .filter(result -> result.get("ruleId").asString().equals(rule))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void jsonKeepsEveryCharacterAndIsValidAgainstItsPublishedSchema() {
    JsonNode finding = json(ReportFormat.JSON).at("/findings/1");

    assertThat(finding.get("path").asString()).isEqualTo("data/" + NAME);
    assertThat(finding.get("pointer").asString())
        .isEqualTo(Pointers.child("", JsonMapper.shared().readTree('"' + KEY + '"').asString()));
    assertThat(json(ReportFormat.JSON).at("/comparisons/0/counterexample").isObject()).isTrue();
    Published.assertValid("report", module.render(ReportFormat.JSON, run));
  }

  @Test
  void sarifIsValidAgainstItsSchemaAlsoWhenItIsCut() {
    run =
        module
            .file("data/many.json", "[" + "NaN,".repeat(1_001) + "1]")
            .check("includes=data/*,none", "schema=s-v2.json", "schemas=s-*.json");

    assertThat(json(ReportFormat.SARIF).at("/runs/0/invocations").size()).isEqualTo(1);
    Published.assertValid(
        Corpora.path("sarif-schema-2.1.0.json"), module.render(ReportFormat.SARIF, run));
  }

  @Test
  void sarifHasTheFixesAlsoIfAnEarlierRunHadNoSarif() {
    module.check("includes=data/comma.json");
    run = module.check("includes=data/comma.json", "reports=sarif");

    assertThat(json(ReportFormat.SARIF).at("/runs/0/results/0/fixes").size()).isEqualTo(1);
  }

  @Test
  void sarifHasRulesRelatedPlacesAndFixesInCodePoints() {
    JsonNode only = json(ReportFormat.SARIF).at("/runs/0");
    JsonNode comma = resultOf(only, "syntax/trailing-comma");
    JsonNode property = resultOf(only, "schema/additionalProperties");

    assertThat(only.get("columnKind").asString()).isEqualTo("unicodeCodePoints");
    assertThat(
            only.at("/tool/driver/rules/" + comma.get("ruleIndex").asInt() + "/help/text")
                .asString())
        .startsWith("A comma after");
    assertThat(
            comma.at("/fixes/0/artifactChanges/0/replacements/0/deletedRegion/startColumn").asInt())
        .isEqualTo(5);
    assertThat(
            URI.create(property.at("/locations/0/physicalLocation/artifactLocation/uri").asString())
                .getPath())
        .isEqualTo("shop/data/" + NAME);
    assertThat(property.at("/relatedLocations/0/physicalLocation/artifactLocation/uri").asString())
        .isEqualTo("shop/s-v2.json");
  }

  @ParameterizedTest
  @CsvSource({"6000, 1, 5000, 5000", "1000, 10000, 800, 900"})
  void sarifIsCutWithErrorsFirstAndSaysSo(
      int warnings, int messageLength, int atLeast, int atMost) {
    Rule rule = Rule.warning(Family.SYNTAX, "trailing-comma", "");
    FindingMasker masker = new FindingMasker(Set.of(), "");
    List<ReportedFinding> findings =
        new ArrayList<>(
            Collections.nCopies(warnings, masker.report(rule.at(null, "a".repeat(messageLength)))));
    findings.add(masker.report(rule.at(null, "last").withSeverity(Severity.ERROR)));
    run = new RunResult.Builder().build().with(findings);

    JsonNode sarifRun = json(ReportFormat.SARIF).at("/runs/0");

    int size = sarifRun.get("results").size();
    assertThat(size).isBetween(atLeast, atMost);
    assertThat(sarifRun.at("/results/0/message/text").asString()).isEqualTo("last");
    assertThat(sarifRun.at("/invocations/0/toolExecutionNotifications/0/message/text").asString())
        .contains(size + " of " + findings.size() + " findings");
  }

  @Test
  void gitLabsFingerprintsAreDistinctAndStayWhenLinesMove() {
    List<String> before = json(ReportFormat.GITLAB).findValuesAsString("fingerprint");
    run =
        module
            .file("data/comma.json", "\n\n[\"😀\",]")
            .check("includes=data/*,none", "schema=s-v2.json", "schemas=s-*.json");

    assertThat(json(ReportFormat.GITLAB).findValuesAsString("fingerprint"))
        .hasSize(6)
        .doesNotHaveDuplicates()
        .isEqualTo(before);
    assertThat(json(ReportFormat.GITLAB).at("/4/location").toString())
        .isEqualTo("{\"path\":\"shop/data/comma.json\",\"lines\":{\"begin\":3}}");
  }

  @Test
  void jUnitHasACaseForEachFile() {
    var suites = Xml.parse(module.render(ReportFormat.JUNIT, run));

    assertThat(suites.getElementsByTagName("testcase").getLength()).isEqualTo(6);
    assertThat(suites.getAttribute("failures")).isEqualTo("4");
    assertThat(suites.getElementsByTagName("failure").item(1).getTextContent())
        .contains("</failure><script>]]>");
  }

  @Test
  void jUnitHasAPassingCaseWhenNoFileWasChecked() {
    var suites = Xml.parse(module.render(ReportFormat.JUNIT, new RunResult.Builder().build()));

    assertThat(suites.getElementsByTagName("testcase").getLength()).isEqualTo(1);
    assertThat(suites.getAttribute("tests")).isEqualTo("1");
    assertThat(suites.getAttribute("failures")).isEqualTo("0");
  }

  @Test
  void checkstyleHasAnErrorForEachFinding() {
    NodeList errors =
        Xml.parse(module.render(ReportFormat.CHECKSTYLE, run)).getElementsByTagName("error");

    assertThat(errors.getLength()).isEqualTo(6);
    assertThat(errors.item(3).getAttributes().getNamedItem("source").getNodeValue())
        .isEqualTo("syntax/trailing-comma");
  }

  @Test
  void gitHubsFirstCommandStartsALine() {
    assertThat(module.render(ReportFormat.GITHUB, run)).startsWith("\n::");
    assertThat(module.render(ReportFormat.GITHUB, run.with(List.of()))).isEmpty();
  }

  @Test
  void gitHubGetsOneCommandALine() {
    List<String> lines = module.render(ReportFormat.GITHUB, run).lines().skip(1).toList();

    assertThat(lines)
        .hasSize(6)
        .allMatch(
            line ->
                line.matches("::(error|warning) [^:]*::.*")
                    && !line.substring(2).matches(".*(::error|::warning|##\\[).*"));
    assertThat(lines.get(1)).contains("100%25%2C");
    assertThat(lines.get(4))
        .isEqualTo(
            "::error"
                + " file=shop/data/comma.json,line=1,endLine=1,col=5,endColumn=6,title=syntax/trailing-comma::a"
                + " comma can't follow the last item%0Ahelp: remove the comma");
  }

  @Test
  void markdownKeepsTextAsTextAndHasTheTable() {
    String markdown = module.render(ReportFormat.MARKDOWN, run);
    String html =
        HtmlRenderer.builder()
            .build()
            .render(org.commonmark.parser.Parser.builder().build().parse(markdown));

    assertThat(html)
        .doesNotContain("<script", "<a ", "<b>")
        .contains("&lt;script&gt;", "<strong>breaking</strong>");
    assertThat(markdown.lines().filter(line -> line.startsWith("| error")))
        .hasSize(5)
        .allMatch(row -> row.split("\\|", -1).length == 6);
  }

  @Test
  void markdownFitsAPullRequestComment() {
    run = module.file("many.json", "[" + "NaN,".repeat(3_000) + "1]").check();

    assertThat(module.render(ReportFormat.MARKDOWN, run))
        .hasSizeLessThan(6_000)
        .contains("more rows");
  }
}
