package dev.jsongate.engine.check;

import static java.util.Objects.requireNonNull;

import dev.jsongate.check.apispec.ApiDescriptionCheck;
import dev.jsongate.check.example.ExampleRules;
import dev.jsongate.check.kubernetes.ClusterDescription;
import dev.jsongate.document.tree.Document;
import dev.jsongate.engine.config.FileSet;
import dev.jsongate.engine.config.Settings;
import dev.jsongate.engine.schemas.SchemaChooser;
import dev.jsongate.engine.schemas.SchemaRegistry;
import dev.jsongate.engine.schemas.SetSchema;
import dev.jsongate.engine.select.Project;
import dev.jsongate.engine.select.SelectedFile;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.report.Counts;
import dev.jsongate.schema.evaluate.Leniency;
import dev.jsongate.schema.explain.UndeclaredProperties;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Validates each document against its schema: that of its file sets, else its own, else the
 * catalog's. A page may name the schema of its examples.
 */
public record ValidationCheck(
    Settings settings,
    Project project,
    SchemaRegistry registry,
    SchemaChooser chooser,
    ApiDescriptions descriptions)
    implements FileCheck {
  public ValidationCheck(
      Settings settings, Project project, SchemaRegistry registry, SchemaChooser chooser) {
    this(
        settings,
        project,
        registry,
        chooser,
        new ApiDescriptions(registry, project.roots().repository()));
  }

  @Override
  public Scope scope() {
    return Scope.VALIDATION;
  }

  UnavailableSchemas unavailable() {
    return new UnavailableSchemas(settings, project);
  }

  UndeclaredProperties undeclared(SelectedFile file) {
    return new UndeclaredProperties(
        file.options().rules().isOn(UndeclaredProperties.UNDECLARED), settings.limits());
  }

  @Override
  public PartCheck prepare(SelectedFile file) {
    return new PartCheck() {
      private @Nullable StreamedArray array;
      private @Nullable PageValidator page;

      @Override
      public @Nullable String needsWholeArray(Span opener) {
        if (chooser.schemasOf(file.sets()).anyMatch(SetSchema::readsDocuments)) {
          return "the variable in its set's schema";
        }
        array = new StreamedArray(registry.validator(), opener);
        // This only collects the schemas. Each chunk gets the same result again.
        CheckResult unused = validate(List.of(array.empty()), file, array);
        return array.needsWholeArray();
      }

      @Override
      public CheckResult run(Part part) {
        if (part instanceof Part.Items items) {
          requireNonNull(array).moveTo(items.chunk());
          return array.withoutRepeats(validate(List.of(array.empty()), file, array), items.chunk());
        }
        if (file.markup() != null) {
          page = page != null ? page : new PageValidator(ValidationCheck.this, file);
          return page.run(part);
        }
        List<Document> documents = part.parsed().withContent();
        return documents.isEmpty()
                && file.group().isNegativeTest()
                && part instanceof Part.Data data
                && data.startsFile()
                && part.parsed().errors().isEmpty()
            ? CheckResult.of(List.of(emptyNegativeTest(file)))
            : validate(documents, file, null);
      }
    };
  }

  private static Finding emptyNegativeTest(SelectedFile file) {
    return ExampleRules.UNEXPECTEDLY_VALID
        .at(Span.wholeFile(file.path()), "this file is expected to be invalid, but has no document")
        .withHelp("add an invalid document, or remove the file");
  }

  private CheckResult validate(
      List<Document> documents, SelectedFile file, @Nullable StreamedArray streamed) {
    CheckResult result = new CheckResult();
    DocumentValidator validator = new DocumentValidator(this, file, result, streamed);
    for (Document document : documents) {
      try {
        validateDocument(document, file, validator, result);
      } catch (FindingException e) {
        result.findings().add(e.finding());
      }
    }
    return result;
  }

  private void validateDocument(
      Document document, SelectedFile file, DocumentValidator validator, CheckResult result) {
    List<Validation> validations = new ArrayList<>(1);
    for (FileSet set : file.sets()) {
      SetSchema schema = chooser.schemaOf(set);
      if (schema != null && !schema.is(file.path(), document)) {
        Validation validation = validator.bySet(schema, document, Leniency.FILE);
        validations.add(validation);
        result.findings().addAll(validation.findings(document, set.expectsInvalid()));
      }
    }
    if (validations.isEmpty() && !file.isSchema()) {
      Validation validation = validator.byOwnOrCatalog(document);
      validations.add(validation);
      result.findings().addAll(validation.findings(document, file.group().isNegativeTest()));
    }
    if (!file.isSchema()) {
      count(validations, result);
    }
    if (!file.group().isNegativeTest()
        && ApiDescriptionCheck.appliesTo(document)
        && (file.isSchema() || !ClusterDescription.isOne(document))) {
      checkApiDescription(document, file, result);
    }
  }

  /** A document counts once, however many schemas it has. */
  static void count(List<Validation> validations, CheckResult result) {
    Validation.Status status = Validation.Status.NO_SCHEMA;
    for (Validation validation : validations) {
      status = validation.status().compareTo(status) > 0 ? validation.status() : status;
    }
    if (status != Validation.Status.NO_SCHEMA) {
      result.count(
          status == Validation.Status.VALIDATED
              ? Counts.Count.VALIDATED
              : Counts.Count.NOT_VALIDATED);
    }
    // Another execution may check the file without this schema.
    if (status == Validation.Status.VALIDATED && !result.scopes().contains(Scope.VALIDATION)) {
      result.scopes().add(Scope.VALIDATION);
    }
  }

  private void checkApiDescription(Document description, SelectedFile file, CheckResult result) {
    ApiDescriptionCheck.Result found =
        new ApiDescriptionCheck(
                registry.loader(),
                registry.validator(),
                SchemaLintRun.linterOf(settings, registry),
                undeclared(file),
                settings.limits())
            .run(description, Uris.of(file.path()));
    boolean mayWait = file.group().isDefault() && !file.isSchema();
    found
        .findings()
        .forEach(finding -> result.findings().add(unavailable().explain(finding, mayWait)));
    result.inputs().add(CheckInput.ALL_SCHEMAS);
    result.scopes().addAll(List.of(Scope.VALIDATION, Scope.SCHEMA_LINT));
    result.secrets().add(found.secrets());
    result.counts().add(found.counts());
  }
}
