package dev.jsongate.report.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsongate.document.parse.TextFile;
import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonWriter;
import dev.jsongate.document.tree.ObjectBuilder;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.finding.Change;
import dev.jsongate.finding.Changelog;
import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.Words;
import dev.jsongate.report.Location;
import dev.jsongate.report.Preview;
import dev.jsongate.report.Printable;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.Roots;
import dev.jsongate.report.RunResult;
import dev.jsongate.report.Summary;
import dev.jsongate.source.Sha256;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page that works offline. Findings go in as data, and its script shows them only ever as text,
 * a part at a time, which keeps it safe and quick.
 */
final class HtmlReport {
  /** Past this many characters of trees, further files get none. */
  private static final int ALL_TREES = 8 << 20;

  private final RunResult run;
  private final Roots roots;
  private long roomForTrees = ALL_TREES;

  HtmlReport(RunResult run, Roots roots) {
    this.run = run;
    this.roots = roots;
  }

  String render() {
    List<JsonObject> files = new ArrayList<>();
    run.findingsByFile().forEach((file, findings) -> files.add(file(file, findings)));
    JsonObject data =
        new ObjectBuilder()
            .put("summary", Summary.counts(run) + Summary.details(run))
            .put("files", files)
            .put("comparisons", run.comparisons().stream().map(this::comparison).toList())
            .put("changelogs", run.changelogs().stream().map(this::changelog).toList())
            .build();
    String script = resource("report.js");
    String hash = Base64.getEncoder().encodeToString(Sha256.digest(script.getBytes(UTF_8)));
    // The data goes in last, so that nothing in it is taken for a placeholder.
    return resource("report.html")
        .replace("{{hash}}", hash)
        .replace("{{style}}", resource("report.css"))
        .replace("{{script}}", script)
        .replace("{{data}}", JsonWriter.compact(data).replace("<", "\\u003c"));
  }

  private static String resource(String name) {
    // A browser hashes a script with line feeds, whatever the file has.
    return TextFile.ofResource(HtmlReport.class, name, name).source().text().replace("\r\n", "\n");
  }

  private JsonObject file(String file, List<ReportedFinding> findings) {
    Preview preview = run.previews().getOrDefault(file, Preview.EMPTY);
    ObjectBuilder lines = new ObjectBuilder();
    preview.lines().forEach((number, text) -> lines.put(number.toString(), text));
    List<JsonObject> trees = new ArrayList<>();
    for (Preview.Tree tree : preview.trees()) {
      roomForTrees -= tree.json().length();
      if (roomForTrees >= 0) {
        trees.add(
            new ObjectBuilder()
                .put("firstLine", tree.firstLine())
                .put("lastLine", tree.lastLine())
                .put("json", tree.json())
                .build());
      }
    }
    return new ObjectBuilder()
        .put("path", file.isEmpty() ? "Configuration" : path(file))
        .put("findings", findings.stream().map(this::finding).toList())
        .put("lines", lines.build())
        .put("trees", trees)
        .build();
  }

  private JsonObject finding(ReportedFinding finding) {
    Location at = finding.location();
    ReportedFinding.Excerpt excerpt = finding.excerpt();
    return new ObjectBuilder()
        .put("rule", finding.rule())
        .put("severity", Words.of(finding.severity()))
        .put("line", at == null ? 0 : at.line())
        .put("column", at == null ? 0 : at.column())
        .put("message", Printable.of(finding.message()))
        .put("help", printable(finding.help()))
        .put(
            "steps",
            finding.pointer() == null
                ? null
                : lines(Pointers.steps(finding.pointer()).stream().map(Printable::of).toList()))
        .put(
            "notes",
            lines(
                finding.related().stream()
                    .map(
                        note ->
                            Printable.of(
                                JsonReport.noteText(note)
                                    + ": "
                                    + note.location().shortForm(roots.repository())))
                    .toList()))
        .put(
            "excerpt",
            excerpt == null
                ? null
                : lines(List.of(excerpt.before(), excerpt.marked(), excerpt.after())))
        .put("diff", lines(finding.diff()))
        .build();
  }

  private JsonObject comparison(Comparison comparison) {
    return new ObjectBuilder()
        .put("old", path(comparison.older()))
        .put("new", path(comparison.newer()))
        .put("direction", Words.of(comparison.direction()))
        .put("verdict", Words.of(comparison.verdict()))
        .put("part", printable(comparison.part()))
        .put("allowed", printable(comparison.allowed()))
        .put(
            "counterexample",
            comparison.counterexample() == null
                ? null
                : Printable.of(Words.shorten(comparison.counterexample(), 2_000)))
        .build();
  }

  private JsonObject changelog(Changelog log) {
    return new ObjectBuilder()
        .put("old", path(log.older()))
        .put("new", path(log.newer()))
        .put("bump", Words.of(log.bump()))
        .put("changes", log.changes().stream().map(HtmlReport::change).toList())
        .build();
  }

  private static JsonObject change(Change change) {
    return new ObjectBuilder()
        .put("group", ChangelogMarkdown.groupOf(change))
        .put("message", Printable.of(change.message()))
        .put("places", lines(change.places().stream().map(Printable::of).toList()))
        .build();
  }

  private String path(String file) {
    return Printable.of(Location.pathFrom(roots.repository(), file));
  }

  private static @Nullable String printable(@Nullable String text) {
    return text == null ? null : Printable.of(text);
  }

  private static JsonArray lines(List<String> texts) {
    return JsonArray.of(texts.stream().map(text -> JsonString.of(Printable.line(text))).toList());
  }
}
