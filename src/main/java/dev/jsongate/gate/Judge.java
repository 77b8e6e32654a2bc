package dev.jsongate.gate;

import static java.util.Objects.requireNonNull;

import dev.jsongate.config.FileSet;
import dev.jsongate.example.ExampleRules;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.report.Counts;
import dev.jsongate.schema.Validator;
import dev.jsongate.schema.evaluate.Leniency;
import dev.jsongate.schema.model.Draft;
import dev.jsongate.schema.model.SchemaRules;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Span;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.JsonString;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the schema for each document of a file, and has it judged. */
final class Judge {
  private final Job job;
  private final Target target;
  private final FileOutcome outcome;
  private final Consumer<Finding> findings;

  /** What came of judging a document. */
  record Verdict(Kind kind, List<Finding> mistakes, List<Finding> warnings) {
    static final Verdict NO_SCHEMA = new Verdict(Kind.NO_SCHEMA, List.of(), List.of());
    static final Verdict UNJUDGED = new Verdict(Kind.UNJUDGED, List.of(), List.of());

    enum Kind {
      JUDGED,
      NO_SCHEMA,
      UNJUDGED
    }

    static Verdict of(List<Finding> mistakes) {
      return new Verdict(Kind.JUDGED, mistakes, List.of());
    }
  }

  Judge(Job job, Target target, FileOutcome outcome, Consumer<Finding> findings) {
    this.job = job;
    this.target = target;
    this.outcome = outcome;
    this.findings = findings;
  }

  /**
   * Judges a document of the file itself: by its sets' schemas, else by its own, else by the
   * catalog's.
   */
  void file(Document document) {
    boolean named = false;
    for (FileSet set : target.sets()) {
      SetSchema schema = job.schemaOf(set);
      if (schema != null && !schema.is(target.file())) {
        named = true;
        report(bySet(schema, document, Leniency.FILE), document, set.expectsInvalid());
      }
    }
    if (!named && !target.isSchema()) {
      SchemaName declared = declaredBy(document, target.file());
      report(
          byName(
              declared != null ? declared : job.catalog().schemaOf(target.file()),
              document,
              Leniency.FILE),
          document,
          target.isNegativeTest());
    }
  }

  /**
   * The verdicts on an example: of the schema that its page names, else of its sets', else of its
   * own.
   */
  List<Verdict> example(Document document, @Nullable Span named, Leniency leniency) {
    if (named != null) {
      return List.of(
          byName(new SchemaName(Uris.of(target.file()), named.text(), named), document, leniency));
    }
    List<Verdict> verdicts =
        target.sets().stream()
            .map(job::schemaOf)
            .filter(Objects::nonNull)
            .map(schema -> bySet(schema, document, leniency))
            .toList();
    return verdicts.isEmpty()
        ? List.of(
            byName(
                declaredBy(document, requireNonNull(document.source().file())), document, leniency))
        : verdicts;
  }

  /** Passes on what a verdict found; or, where the document was to fail, that it didn't. */
  void report(Verdict verdict, Document document, boolean expectInvalid) {
    if (!expectInvalid) {
      verdict.mistakes().forEach(findings);
      verdict.warnings().forEach(findings);
    } else if (verdict.mistakes().isEmpty() && verdict.kind() != Verdict.Kind.UNJUDGED) {
      findings.accept(unexpectedlyValid(document, verdict));
    }
  }

  static Finding unexpectedlyValid(Document document, Verdict verdict) {
    boolean judged = verdict.kind() == Verdict.Kind.JUDGED;
    return ExampleRules.UNEXPECTEDLY_VALID
        .at(
            document.span(document.root()),
            "this is expected to be invalid, but "
                + (judged ? "its schema accepts it" : "it is well formed, and no schema judges it"))
        .withPointer("")
        .withHelp(
            judged
                ? "was the schema loosened? If not, put the mistake back"
                : "name the schema that should reject it");
  }

  private static @Nullable SchemaName declaredBy(Document document, Path file) {
    JsonString declared = document.declaredSchema();
    // Editors take "none" for "don't pick one".
    return declared == null || declared.value().equals("none") || declared.value().isBlank()
        ? null
        : new SchemaName(Uris.of(file), declared.value(), document.span(declared));
  }

  private Verdict bySet(SetSchema set, Document document, Leniency leniency) {
    Schemas.Usable schema;
    try {
      schema = set.of(document);
    } catch (FindingException e) {
      outcome.forbidCaching();
      return Verdict.of(List.of(e.finding()));
    }
    return by(schema, document, leniency);
  }

  private Verdict byName(@Nullable SchemaName name, Document document, Leniency leniency) {
    if (name == null) {
      return Verdict.NO_SCHEMA;
    }
    Optional<Draft> draft =
        Draft.ofMetaschema(
            name.reference()
                .replaceFirst(
                    "^https?://json-schema\\.org/schema#?$",
                    job.settings().schemas().options().draft().metaschema()));
    if (draft.isPresent() && leniency != Leniency.PARTIAL) {
      outcome.count(Counts.Count.VALIDATED);
      return Verdict.of(job.schemas().loader().checkAlone(document, draft.get()));
    }
    return by(
        job.schemas().load(name, problem -> findings.accept(softened(problem, name))),
        document,
        leniency);
  }

  /**
   * A file that nobody asked to have judged doesn't fail the build for naming a schema that isn't
   * at hand.
   */
  private Finding softened(Finding problem, SchemaName name) {
    String uri = problem.subject();
    if (!problem.is(SchemaRules.UNRESOLVED)
        || uri == null
        || uri.startsWith("file:")
        || !name.at().equals(problem.span())
        || !target.isTakenByDefault()) {
      return problem;
    }
    return problem.as(
        ConfigRules.UNFETCHED,
        "the schema "
            + uri
            + (Uris.isRemote(uri) ? " has not been fetched" : " is unknown")
            + ", so the files that name it are not validated");
  }

  private Verdict by(Schemas.@Nullable Usable usable, Document document, Leniency leniency) {
    if (usable == null) {
      outcome.count(Counts.Count.NOT_VALIDATED);
      return Verdict.UNJUDGED;
    }
    outcome.judgedBy(usable);
    List<Finding> warnings = new ArrayList<>(0);
    if (target.treatment().rules().isOn(Validator.DEPRECATED)) {
      warnings.addAll(usable.validator().deprecations(usable.schema(), document, ""));
    }
    return new Verdict(
        Verdict.Kind.JUDGED,
        usable.validator().validate(usable.schema(), document, leniency),
        warnings);
  }
}
