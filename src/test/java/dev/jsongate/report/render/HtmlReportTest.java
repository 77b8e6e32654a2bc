package dev.jsongate.report.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.jsongate.report.ReportFormat;
import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens the report in headless Chromium. It is skipped unless {@code -Dplaywright} names the
 * directory of the npm package playwright-core.
 */
class HtmlReportTest {
  @TempDir Path directory;

  private void assertPasses(String scenario, Sandbox module, RunResult run) throws Exception {
    assumeFalse(System.getProperty("browser.driver", "").isBlank(), "the browser profile is off");
    Path page =
        module.file("report.html", module.render(ReportFormat.HTML, run)).path("report.html");
    Process node =
        new ProcessBuilder(
                "node",
                Path.of(getClass().getResource("/browser.mjs").toURI()).toString(),
                System.getProperty("browser.driver"),
                page.toUri().toString(),
                scenario)
            .redirectErrorStream(true)
            .start();
    String output = new String(node.getInputStream().readAllBytes(), UTF_8);

    assertThat(node.waitFor()).as(output).isZero();
  }

  @Test
  void showsFiltersAndEscapes() throws Exception {
    Sandbox module =
        new Sandbox(directory)
            .file("s-v1.json", "{}")
            .file(
                "s-v2.json", Json.of("{properties: {a: {items: {type: 'null'}}}, required: ['a']}"))
            .file(
                "d/<img src=x onerror=alert(1)>.json",
                "{ \"a\": [null, \"</script><script>alert(2)</script>\"], \"b\": { \"token\":"
                    + " \"hunter2\" } }\n")
            .file("d/big.json", "{\n  \"a\":[],\n  \"n\": 9007199254740993\n}\n");

    assertPasses(
        "small",
        module,
        module.check(
            "includes=d/*",
            "schema=s-v2.json",
            "schemas=s-*",
            "style=fit",
            "width=200",
            "reports=html"));
  }

  @Test
  void rendersOnlyAPartOfTenThousandFindingsAtOnce() throws Exception {
    Sandbox module = new Sandbox(directory);
    IntStream.range(0, 250)
        .forEach(i -> module.file(i + ".json", "[" + "NaN,\n".repeat(40) + "1]"));

    assertPasses("large", module, module.check("reports=html"));
  }
}
