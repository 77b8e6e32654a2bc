package dev.jsongate.schema.lint;

import static java.util.Objects.requireNonNull;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Rule;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.Validator;
import dev.jsongate.schema.evaluate.Leniency;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.source.Span;
import dev.jsongate.tree.JsonNull;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Pointers;
import java.util.List;

/** What a rule may know beyond the subschema in hand, and the way for it to report. */
record SchemaVisit(
    List<Subschema> all,
    SchemaLoader loader,
    Validator validator,
    Limits limits,
    List<Finding> findings) {

  /** Reports a finding, with the pointer of the key or value that it is at. */
  void report(Finding finding) {
    Span span = requireNonNull(finding.span());
    JsonValue root =
        all.stream()
            .map(schema -> schema.resource().file().document())
            .filter(file -> file.source().equals(span.source()))
            .findFirst()
            .orElseThrow()
            .root();
    findings.add(finding.withPointer(Pointers.of(new JsonNull(span.start(), span.end()), root)));
  }

  /** Reports a value written in a schema if that same schema rejects it. */
  void requireValid(Rule rule, Subschema schema, JsonValue value, String noun) {
    if (!loader.isUsable(schema)) {
      return;
    }
    for (Finding mistake :
        validator.validate(
            schema, schema.resource().file().document().withRoot(value), Leniency.FILE)) {
      String reason =
          mistake
              .message()
              .replaceFirst("^the document ", "it ")
              .replaceFirst(" of the document$", "");
      report(mistake.as(rule, noun + " breaks its own schema: " + reason));
    }
  }
}
