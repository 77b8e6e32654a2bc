package dev.jsongate.transform.pipeline;

import dev.jsongate.schema.Subschema;
import dev.jsongate.schema.validate.Leniency;
import dev.jsongate.schema.validate.Validator;
import dev.jsongate.syntax.JsonValue;
import dev.jsongate.syntax.Values;

/** Holds the value so far to a schema. As in the gate, each record of JSON Lines is a document. */
record Validate(Subschema schema, Paths paths, Validator validator) implements Step {
  @Override
  public JsonValue apply(JsonValue value, Work work) {
    if (paths.isEmpty() && work.hasRecords()) {
      Values.children(value).forEach(record -> check(record, "", work));
    } else {
      paths
          .matchesIn(value, work)
          .forEach(match -> check(match.value(), work.shown(match.pointer()), work));
    }
    return value;
  }

  private void check(JsonValue value, String pointer, Work work) {
    validator
        .validate(
            schema,
            work.document().withoutAliases().withRoot(value),
            pointer.isEmpty() ? Leniency.FILE : Leniency.NONE,
            pointer)
        .forEach(work::report);
  }

  @Override
  public boolean streams() {
    return paths.stayInRecords();
  }
}
