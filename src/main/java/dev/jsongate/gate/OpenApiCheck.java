package dev.jsongate.gate;

import dev.jsongate.apispec.ApiExampleCheck;
import dev.jsongate.finding.Finding;
import dev.jsongate.report.Counts;
import dev.jsongate.tree.Document;
import java.util.function.Consumer;

/**
 * Judges each example of an OpenAPI description by its own schema. A schema with no example need
 * not even load.
 */
record OpenApiCheck(
    Job job, Document description, String uri, FileOutcome outcome, Consumer<Finding> findings) {
  void run() {
    outcome.forbidCaching();
    ApiExampleCheck.Result r =
        new ApiExampleCheck(description, uri, job.schemas().loader(), job.schemas().validator())
            .run(job.schemas().store(), job.limits());
    r.findings().forEach(findings);
    outcome.tally().add(Counts.Count.EXAMPLES, r.examples());
    outcome.tally().add(Counts.Count.EXAMPLES_VALIDATED, r.validated());
    outcome.tally().add(Counts.Count.EXAMPLES_SKIPPED, r.skipped());
    outcome.tally().add(Counts.Count.NOT_VALIDATED, r.notValidated());
    r.schemas().forEach(outcome::judgedBy);
  }
}
