package dev.jsongate.compat;

import dev.jsongate.compat.prover.Inclusion;
import dev.jsongate.compat.prover.Prover;
import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.evaluate.SubschemaFinder;
import dev.jsongate.schema.explain.Blame;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Span;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.JsonWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Compares the schemas of pairs, and reports each break once, however many pairs it shows in. */
final class SchemaComparer {
  private static final int LONGEST_COUNTEREXAMPLE = 400;

  private final CompatOptions options;
  private final SchemaSources sources;
  private final Acceptances acceptances;
  private final List<Finding> findings;
  private final Map<String, Set<String>> reportedFor = new HashMap<>();

  SchemaComparer(
      CompatOptions options,
      SchemaSources sources,
      Acceptances acceptances,
      List<Finding> findings) {
    this.options = options;
    this.sources = sources;
    this.acceptances = acceptances;
    this.findings = findings;
  }

  List<Comparison> judge(SchemaPair pair) {
    Subschema newer = pair.newer().load().reportTo(findings);
    List<Finding> oldProblems = new ArrayList<>();
    Subschema older =
        pair.older()
            .load()
            .reportTo(
                pair.older().name().equals(pair.older().file().toString())
                    ? findings
                    : oldProblems);
    if (newer != null && !oldProblems.isEmpty()) {
      reportUnloadable(pair, newer, oldProblems.get(0));
    }
    List<Comparison> comparisons = new ArrayList<>();
    for (Comparison.Direction direction : options.mode().directions()) {
      if (older == null || newer == null) {
        acceptances.doubt(pair.newer().file());
        comparisons.add(
            new Comparison(
                pair.older().name(),
                pair.newer().name(),
                pair.family(),
                direction,
                Comparison.Verdict.UNDECIDED,
                null,
                null));
      } else {
        comparisons.add(judge(pair, older, newer, direction));
      }
    }
    return comparisons;
  }

  /** Nobody can fix the past, so this is a matter of the pair, whose rule can be lowered. */
  private void reportUnloadable(SchemaPair pair, Subschema newer, Finding problem) {
    Finding finding =
        undecided(pair, newer, "the old schema can't be loaded: " + problem.message())
            .withHelp(problem.help());
    findings.add(
        problem.span() == null
            ? finding
            : finding.withRelated(problem.span(), "this is in the way"));
  }

  private Comparison judge(
      SchemaPair pair, Subschema older, Subschema newer, Comparison.Direction direction) {
    boolean backward = direction == Comparison.Direction.BACKWARD;
    Subschema accepting = backward ? older : newer;
    Inclusion inclusion =
        new Prover(sources.validator().get(), options.policy(), sources.limits())
            .compare(accepting, backward ? newer : older);
    Set<String> reasons = new LinkedHashSet<>();
    JsonValue unexcused = null;
    for (Inclusion.Break found : inclusion.breaks()) {
      Change change =
          new Change(found, accepting, direction, new SubschemaFinder(sources.limits()));
      Optional<String> reason =
          Optional.ofNullable(pair.allowed()).or(() -> accepted(pair, change));
      reason.ifPresentOrElse(reasons::add, () -> report(pair, change));
      unexcused = unexcused == null && reason.isEmpty() ? found.counterexample() : unexcused;
    }
    Inclusion.Obstacle obstacle = inclusion.obstacle();
    if (obstacle != null) {
      acceptances.doubt(pair.newer().file());
      if (unexcused == null && pair.allowed() == null) {
        findings.add(
            undecided(pair, newer, obstacle.reason())
                .withRelated(older.span(), "this is the old schema")
                .withHelp(
                    (obstacle.outOfSteps()
                            ? sources.limits().howToRaise(Limit.PROOF) + "; or "
                            : "")
                        + "review the change by hand, and set the rule undecided to warning"));
      }
    }
    JsonValue shown =
        unexcused != null || inclusion.breaks().isEmpty()
            ? unexcused
            : inclusion.breaks().get(0).counterexample();
    return new Comparison(
        pair.older().name(),
        pair.newer().name(),
        pair.family(),
        direction,
        inclusion.verdict(),
        shown == null ? null : JsonWriter.compact(shown),
        unexcused == null && !reasons.isEmpty() ? String.join("; ", reasons) : null);
  }

  private Optional<String> accepted(SchemaPair pair, Change change) {
    return acceptances.reasonFor(pair.newer().file(), change.place());
  }

  private Finding undecided(SchemaPair pair, Subschema newer, String reason) {
    return CompatRules.UNDECIDED.at(
        newer.span(),
        "it can't be decided whether this is compatible with "
            + shown(pair.older())
            + ": "
            + reason);
  }

  private void report(SchemaPair pair, Change change) {
    Span span = change.inNewSchema();
    Span old = change.inOldSchema();
    boolean backward = change.direction() == Comparison.Direction.BACKWARD;
    Blame blame = change.found().blame();
    String what =
        change.direction()
            + " "
            + (blame.clause() == null ? "" : blame.clause().keyword())
            + " "
            + (blame.kind() == Blame.Kind.OTHER ? "" : blame.name());
    if (!reportedFor
        .computeIfAbsent(span.source().name() + ":" + span.start(), key -> new HashSet<>())
        .add(what)) {
      return;
    }
    String document =
        Words.shorten(JsonWriter.compact(change.found().counterexample()), LONGEST_COUNTEREXAMPLE);
    String shows =
        shown(backward ? pair.older() : pair.newer())
            + " accepts "
            + document
            + ", which "
            + shown(backward ? pair.newer() : pair.older())
            + " rejects. ";
    String accept =
        "add the place "
            + (change.place().isEmpty() ? "/" : change.place())
            + " of "
            + shown(pair.newer())
            + " to <acceptedBreaks>";
    findings.add(
        CompatRules.BREAKING
            .at(span, change.message())
            .withPointer(change.place())
            .withSubject(
                Words.of(change.direction())
                    + (blame.clause() == null ? "" : " " + blame.clause().keyword().spelling()))
            .withHelp(
                shows
                    + "If the break is meant, "
                    + (pair.remedy() == null ? "" : pair.remedy() + ", or ")
                    + accept)
            .withRelated(old, "the old schema has it here"));
  }

  private String shown(SchemaPair.Side side) {
    return side.name().startsWith("git:") || side.name().startsWith("release:")
        ? side.name()
        : Locations.relative(sources.module(), Path.of(side.name()));
  }
}
