package dev.jsongate.schema.lint;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.schema.model.Subschema;
import java.util.List;

/** A rule that needs the subschemas of all files together. */
interface CrossFileRule {
  Rule rule();

  /** Each finding is in the file of one of the subschemas. */
  List<Finding> check(List<Subschema> all);
}
