package dev.jsongate.gate;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.example.OpenApiExamples;
import dev.jsongate.example.OpenApiNode;
import dev.jsongate.finding.Finding;
import dev.jsongate.report.Tally;
import dev.jsongate.schema.Subschema;
import dev.jsongate.schema.Uris;
import dev.jsongate.schema.validate.Leniency;
import dev.jsongate.syntax.Document;
import dev.jsongate.syntax.JsonArray;
import dev.jsongate.syntax.JsonValue;
import dev.jsongate.syntax.Pointers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Judges each example of an OpenAPI description by its own schema. A schema with no example need
 * not even load.
 */
record OpenApiCheck(
    Job job, Document description, String uri, Outcome outcome, Consumer<Finding> findings) {
  void run() {
    outcome.forbidCaching();
    OpenApiExamples found =
        new OpenApiExamples(description, uri, job.schemas().store(), job.limits(), findings);
    outcome.tally().add(Tally.Count.EXAMPLES_SKIPPED, found.skipped());
    for (OpenApiExamples.Found example : found.examples()) {
      outcome.count(Tally.Count.EXAMPLES);
      if (example.schema() != null) {
        judge(
            link(example.schema(), findings),
            example.value().document(),
            example.value().pointer(),
            example.leniency());
      }
    }
    Set<Subschema> reached = new LinkedHashSet<>();
    for (OpenApiNode node : found.schemas()) {
      Subschema schema = link(node, problem -> {});
      if (schema != null && !reached.contains(schema)) {
        reached.addAll(schema.reach(keyword -> true));
      }
    }
    reached.forEach(this::judgeOwnExamples);
  }

  private @Nullable Subschema link(OpenApiNode schema, Consumer<Finding> problems) {
    return job.schemas()
        .loader()
        .link(description, uri, schema.reference(), schema.file().span(schema.value()), problems);
  }

  private void judgeOwnExamples(Subschema schema) {
    Document file = schema.resource().file().document();
    Path path = file.source().file();
    // Nobody here can mend an example in a fetched schema.
    if (path == null || !Uris.of(path).equals(schema.resource().file().uri())) {
      return;
    }
    List<JsonValue> examples =
        new ArrayList<>(
            schema.note("examples") instanceof JsonArray list ? list.items() : List.of());
    Optional.ofNullable(schema.note("example")).ifPresent(examples::add);
    for (JsonValue example : examples) {
      outcome.count(Tally.Count.EXAMPLES);
      judge(schema, file.withRoot(example), Pointers.of(example, file.root()), Leniency.EITHER_WAY);
    }
  }

  private void judge(
      @Nullable Subschema linked, Document example, String pointer, Leniency leniency) {
    Subschema schema = job.schemas().loader().checked(linked, findings);
    if (schema == null) {
      outcome.count(Tally.Count.UNJUDGED);
      return;
    }
    outcome.judgedBy(schema);
    outcome.count(Tally.Count.EXAMPLES_VALIDATED);
    for (Finding mistake :
        job.schemas().validator().validate(schema, example.withoutAliases(), leniency)) {
      // The message counts from the example, where the reader is; the pointer from the file.
      findings.accept(
          mistake
              .withPointer(pointer + requireNonNullElse(mistake.pointer(), ""))
              .withMessage(mistake.message().replace("the document", "the example")));
    }
  }
}
