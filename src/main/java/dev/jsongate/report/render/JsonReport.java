package dev.jsongate.report.render;

import dev.jsongate.finding.Changelog;
import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Severity;
import dev.jsongate.finding.Words;
import dev.jsongate.parse.Parser;
import dev.jsongate.report.Counts;
import dev.jsongate.report.Location;
import dev.jsongate.report.Printable;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.Roots;
import dev.jsongate.report.RunResult;
import dev.jsongate.source.Source;
import dev.jsongate.tree.JsonBoolean;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.JsonWriter;
import dev.jsongate.tree.ObjectBuilder;
import dev.jsongate.tree.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code report.json}. Fields may be added, but never removed or changed. */
final class JsonReport {
  private static final int VERSION = 1;

  private JsonReport() {}

  static String render(RunResult run, Roots roots) {
    Counts total = run.total();
    List<JsonObject> schemas = new ArrayList<>();
    for (Map.Entry<String, Long> schema : total.documentsBySchema().entrySet()) {
      schemas.add(
          new ObjectBuilder()
              .put("schema", Location.pathFrom(roots.top(), schema.getKey()))
              .put("documents", schema.getValue())
              .build());
    }
    return write(
        new ObjectBuilder()
            .put("version", VERSION)
            .put("files", run.files().size())
            .put("errors", run.count(Severity.ERROR))
            .put("warnings", run.count(Severity.WARNING))
            .put("baselined", total.of(Counts.Count.BASELINED))
            .put("validated", total.of(Counts.Count.VALIDATED))
            .put("syntaxOnly", total.syntaxOnly())
            .put("examples", total.of(Counts.Count.EXAMPLES))
            .put("unjudged", total.of(Counts.Count.NOT_VALIDATED))
            .put(
                "findings",
                run.findings().stream().map(finding -> finding(finding, roots)).toList())
            .put(
                "comparisons",
                run.comparisons().stream()
                    .map(comparison -> comparison(comparison, roots))
                    .toList())
            .put("changes", run.changelogs().stream().flatMap(log -> changes(log, roots)).toList())
            .put("schemas", schemas)
            .build());
  }

  /** JSON that is safe to print: the escapes leave its values as they are. */
  static String write(JsonValue value) {
    return Printable.lines(JsonWriter.pretty(value));
  }

  private static JsonObject finding(ReportedFinding finding, Roots roots) {
    ObjectBuilder entry =
        new ObjectBuilder()
            .put("rule", finding.rule())
            .put("severity", Words.of(finding.severity()));
    place(entry, finding.location(), roots)
        .put("pointer", finding.pointer())
        .put("message", finding.message())
        .put("help", finding.help());
    if (!finding.related().isEmpty()) {
      entry.put(
          "related",
          finding.related().stream()
              .map(
                  note ->
                      place(new ObjectBuilder(), note.location(), roots)
                          .put("message", noteText(note))
                          .build())
              .toList());
    }
    return entry.put("fixable", finding.fixable() ? JsonBoolean.of(true) : null).build();
  }

  static String noteText(ReportedFinding.Note note) {
    return note.text().isEmpty() ? "the schema says so here" : note.text();
  }

  private static ObjectBuilder place(
      ObjectBuilder entry, @Nullable Location location, Roots roots) {
    if (location == null) {
      return entry;
    }
    entry.put("path", location.pathFrom(roots.top()));
    return location.hasPosition()
        ? entry
            .put("line", location.line())
            .put("column", location.column())
            .put("endLine", location.endLine())
            .put("endColumn", location.endColumn())
        : entry;
  }

  private static Stream<JsonObject> changes(Changelog log, Roots roots) {
    return log.changes().stream()
        .map(
            change ->
                new ObjectBuilder()
                    .put("old", Location.pathFrom(roots.top(), log.older()))
                    .put("new", Location.pathFrom(roots.top(), log.newer()))
                    .put("kind", Words.of(change.kind()))
                    .put("places", change.places().stream().map(JsonString::of).toList())
                    .put("impact", Words.of(change.impact()))
                    .put("message", change.message())
                    .build());
  }

  private static JsonObject comparison(Comparison comparison, Roots roots) {
    String counterexample = comparison.counterexample();
    return new ObjectBuilder()
        .put("old", Location.pathFrom(roots.top(), comparison.older()))
        .put("new", Location.pathFrom(roots.top(), comparison.newer()))
        .put("direction", Words.of(comparison.direction()))
        .put("verdict", Words.of(comparison.verdict()))
        .put("bump", comparison.bump() == null ? null : Words.of(comparison.bump()))
        .put("part", comparison.part())
        .put(
            "counterexample",
            counterexample == null
                ? null
                : Parser.parse(Syntax.JSON, Source.named("", counterexample), Limits.HIGHEST)
                    .documents()
                    .get(0)
                    .root())
        .put("allowed", comparison.allowed())
        .build();
  }
}
