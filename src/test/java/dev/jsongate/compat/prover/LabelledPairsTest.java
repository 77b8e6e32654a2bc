package dev.jsongate.compat.prover;

import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.Draft;
import dev.jsongate.schema.Subschema;
import dev.jsongate.syntax.JsonBoolean;
import dev.jsongate.syntax.JsonObject;
import dev.jsongate.syntax.JsonValue;
import dev.jsongate.syntax.JsonWriter;
import dev.jsongate.syntax.Syntax;
import dev.jsongate.testing.Corpora;
import dev.jsongate.testing.InMemorySchemas;
import dev.jsongate.testing.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import static org.assertj.core.api.Assertions.assertThat;
/** Public pairs of schemas, under the strict policy with formats as annotations. */
class LabelledPairsTest {
  /** Labels that a counterexample contradicts. Each is confirmed here against both schemas. */
  private static final Map<String, String> WRONG_LABELS = Map.of();

  @ParameterizedTest
  @CsvSource({"containment, 12006, 99", "jsonsubschema, 500, 99", "unevaluated, 120, 90", "iglu-central, 141, 100"})
  void isNeverWrongAndNearlyAlwaysDecides(String name, int pairs, int percentDecided) {
    List<String> lines = Corpora.text(Corpora.path("compat/" + name + ".jsonl")).lines().toList();
    InMemorySchemas schemas = new InMemorySchemas(Draft.DRAFT_4, false);
    List<String> wrong = new ArrayList<>();
    List<String> undecided = new ArrayList<>();
    for (String line : lines) {
      JsonObject pair = (JsonObject) Json.value(Syntax.JSON, line);
      List<Finding> problems = new ArrayList<>();
      Subschema older = schemas.load(JsonWriter.compact(pair.get("old")), problems::add);
      Subschema newer = schemas.load(JsonWriter.compact(pair.get("new")), problems::add);
      long t0 = System.nanoTime(); // DUMP
      Inclusion inclusion = problems.isEmpty() ? new Prover(schemas.validator(), Policy.STRICT, Limits.DEFAULTS).compare(older, newer) : new Inclusion(List.of(), new Inclusion.Obstacle(problems.get(0).message(), false));
      if (System.nanoTime() - t0 > 500_000_000L) System.out.println("SLOW " + pair.string("id") + " " + (System.nanoTime() - t0) / 1000000 + " " + inclusion.obstacle()); // DUMP
      if (inclusion.verdict() == Comparison.Verdict.UNDECIDED) {
        undecided.add(pair.string("id") + ": " + inclusion.obstacle().reason());
      } else if (WRONG_LABELS.containsKey(pair.string("id"))) {
        JsonValue counterexample = Json.value(WRONG_LABELS.get(pair.string("id")));
        assertThat(schemas.validator().accepts(older, counterexample) && !schemas.validator().accepts(newer, counterexample)).isTrue();
        assertThat(inclusion.verdict()).isEqualTo(Comparison.Verdict.BREAKING);
      } else if (contradicts(pair, inclusion)) {
        wrong.add(pair.string("id") + " " + inclusion.breaks().stream().map(found -> JsonWriter.compact(found.counterexample())).toList());
      }
    }

    System.out.println(name + ": " + (pairs - undecided.size()) + " of " + pairs + " decided");
    undecided.stream().limit(40).forEach(System.out::println);
    assertThat(lines).hasSize(pairs);
    assertThat(wrong).isEmpty();
    assertThat(undecided).hasSizeLessThanOrEqualTo(pairs * (100 - percentDecided) / 100);
  }

  private static boolean contradicts(JsonObject pair, Inclusion inclusion) {
    boolean compatible = inclusion.verdict() == Comparison.Verdict.COMPATIBLE;
    return pair.get("included") instanceof JsonBoolean label ? label.value() != compatible : compatible && pair.has("witness");
  }
}
