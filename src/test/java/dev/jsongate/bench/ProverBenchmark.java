package dev.jsongate.bench;

import dev.jsongate.compat.prover.Inclusions;
import dev.jsongate.compat.prover.Policy;
import dev.jsongate.schema.model.Draft;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.testing.Corpora;
import dev.jsongate.testing.InMemorySchemas;
import dev.jsongate.testing.Json;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Syntax;
import java.util.Collections;
import java.util.List;

/** The time to compare each public pair of schemas once both are loaded, in this JVM's heap. */
final class ProverBenchmark {
  private ProverBenchmark() {}

  static void print() {
    System.out.printf("%n| Pairs | Median | Longest |%n|---|---|---|%n");
    for (String name : List.of("containment", "jsonsubschema", "unevaluated", "iglu-central")) {
      InMemorySchemas schemas = new InMemorySchemas(Draft.DRAFT_4, false);
      List<Double> millis =
          Corpora.text(Corpora.path("compat/" + name + ".jsonl"))
              .lines()
              .map(line -> millis(Json.value(Syntax.JSON, line), schemas))
              .toList();
      System.out.printf(
          "| %s | %.2f ms | %.0f ms |%n", name, Timings.median(millis), Collections.max(millis));
    }
  }

  private static double millis(JsonValue pair, InMemorySchemas schemas) {
    Subschema older = schemas.load(Json.at(pair, "/old"));
    Subschema newer = schemas.load(Json.at(pair, "/new"));
    long start = System.nanoTime();
    Inclusions.backward(older, newer, schemas.validator(), Policy.STRICT);
    return (System.nanoTime() - start) / 1e6;
  }
}
