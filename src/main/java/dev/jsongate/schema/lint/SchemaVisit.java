package dev.jsongate.schema.lint;

import java.util.function.Consumer;
import dev.jsongate.finding.Finding;
import dev.jsongate.syntax.JsonValue;
import dev.jsongate.schema.validate.Leniency;
import dev.jsongate.finding.Limits;
import java.util.List;
import dev.jsongate.finding.Rule;
import dev.jsongate.schema.validate.SchemaLoader;
import dev.jsongate.schema.Subschema;
import dev.jsongate.schema.validate.Validator;

/** What a rule may know beyond the subschema in hand, and the way for it to report. */
record SchemaVisit(List<Subschema> all, SchemaLoader loader, Validator validator, Limits limits, Consumer<Finding> findings) {

  void report(Finding finding) {
    findings.accept(finding);
  }

  /** Reports a value written in a schema if that same schema rejects it. */
  void requireValid(Rule rule, Subschema schema, JsonValue value, String noun) {
    if (!loader.isUsable(schema)) {
      return;
    }
    for (Finding mistake : validator.validate(schema, schema.resource().file().document().withRoot(value), Leniency.FILE)) {
      String reason = mistake.message().replaceFirst("^the document ", "it ").replaceFirst(" of the document$", "");
      report(rule.at(mistake.span(), noun + " breaks its own schema: " + reason).withHelp(mistake.help()).withRelated(mistake.related()));
    }
  }
}
