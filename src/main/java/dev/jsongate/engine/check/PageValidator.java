package dev.jsongate.engine.check;

import dev.jsongate.check.example.Example;
import dev.jsongate.check.example.ExampleRules;
import dev.jsongate.check.example.Marker;
import dev.jsongate.check.example.Page;
import dev.jsongate.check.example.api.DescribedApi;
import dev.jsongate.check.example.http.Message;
import dev.jsongate.document.tree.Document;
import dev.jsongate.engine.config.Preset;
import dev.jsongate.engine.schemas.SchemaName;
import dev.jsongate.engine.schemas.SetSchema;
import dev.jsongate.engine.select.SelectedFile;
import dev.jsongate.finding.FindingException;
import dev.jsongate.report.Counts;
import dev.jsongate.schema.evaluate.Leniency;
import dev.jsongate.schema.explain.UndeclaredProperties;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Validates the parts of one page, each against its API operation or against its schemas. */
final class PageValidator {
  private static final Pattern OF_MESSAGE =
      Pattern.compile("#.*/(?:requestBody|requestBodies|responses)/");

  private final ValidationCheck check;
  private final SelectedFile file;
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final UndeclaredProperties undeclared;
  private final String uri;
  private @Nullable ApiChoice ofRepository;

  PageValidator(ValidationCheck check, SelectedFile file) {
    this.check = check;
    this.file = file;
    this.undeclared = check.undeclared(file);
    this.uri = Uris.of(file.path());
  }

  CheckResult run(Part part) {
    CheckResult result = CheckResult.of(Scope.VALIDATION);
    try {
      if (part instanceof Part.CodeBlock block) {
        validate(block, result);
      } else if (part instanceof Part.Exchange exchange) {
        validate(exchange.shown(), exchange.schema(), result);
      }
    } catch (FindingException e) {
      result.findings().add(e.finding());
    }
    return result;
  }

  private void validate(Page.Exchange exchange, @Nullable Span schema, CheckResult result) {
    Marker marker = exchange.marker();
    Message message = exchange.message();
    ApiChoice choice = choose(schema, marker, List.of(message), result);
    Example body = exchange.body();
    if (body != null) {
      List<Document> documents =
          choice.apis().isEmpty() ? List.of() : body.parse(check.settings().limits()).documents();
      List<Validation> found =
          operations(marker, choice, result).ofBodies(documents, List.of(message));
      result.counts().add(Counts.Count.DOCUMENTS, found.size());
      result.counts().add(Counts.Count.EXAMPLES, Math.min(1, found.size()));
      found.forEach(validation -> ValidationCheck.count(List.of(validation), result));
      report(found, documents, false, result);
    } else if (!choice.apis().isEmpty() || marker.operation() != null) {
      operations(marker, choice, result).checkRequest(message);
    } else if (exchange.isAllOfBlock() && marker.asksForValidation()) {
      result
          .findings()
          .add(
              ExampleRules.UNUSED_MARKER
                  .at(
                      marker.span(),
                      "the request after this marker has no JSON body, and the marker names no API"
                          + " description")
                  .withHelp("check the path after schema=, or remove the marker"));
    }
  }

  private void validate(Part.CodeBlock block, CheckResult result) {
    if (block.expectsInvalid() && !block.parsed().errors().isEmpty()) {
      return;
    }
    List<Document> documents = block.parsed().withContent();
    Marker marker = block.marker();
    ApiChoice choice = choose(block.schema(), marker, block.messages(), result);
    boolean hasOwnSchema =
        documents.stream().anyMatch(document -> document.declaredSchema() != null);
    List<Validation> all = new ArrayList<>();
    if (choice.isNamed() || !hasOwnSchema) {
      all.addAll(operations(marker, choice, result).ofBodies(documents, block.messages()));
    }
    DocumentValidator validator = new DocumentValidator(check, file, result, null);
    boolean isOnlyForApi =
        choice.isNamed() && (block.schema() != null || marker.asksForValidation());
    int byOperation = all.size();
    for (int i = 0; i < documents.size(); i++) {
      List<Validation> validations =
          new ArrayList<>(i < byOperation ? List.of(all.get(i)) : List.of());
      if (!isOnlyForApi) {
        List<Validation> bySchema =
            validator.ofExample(
                documents.get(i), block.schema(), schemasOfSets(), leniencyOf(block));
        validations.addAll(bySchema);
        all.addAll(bySchema);
      }
      ValidationCheck.count(validations, result);
    }
    report(all, documents, block.expectsInvalid(), result);
  }

  private OperationValidator operations(Marker marker, ApiChoice choice, CheckResult result) {
    return new OperationValidator(check, undeclared, seen, marker, choice, result);
  }

  /** An example of several documents is invalid if one of them is. */
  private static void report(
      List<Validation> all, List<Document> documents, boolean expectsInvalid, CheckResult result) {
    Optional<Validation> validated =
        all.stream()
            .filter(validation -> validation.status() == Validation.Status.VALIDATED)
            .findFirst();
    result.counts().add(Counts.Count.EXAMPLES_VALIDATED, validated.isPresent() ? 1 : 0);
    if (!expectsInvalid) {
      all.forEach(
          validation -> result.findings().addAll(validation.findings(documents.get(0), false)));
    } else if (!all.isEmpty()
        && all.stream().allMatch(validation -> validation.errors().isEmpty())) {
      result.findings().addAll(validated.orElse(all.get(0)).findings(documents.get(0), true));
    }
  }

  /** The place of a schema in a description says which way the example goes, or else the page. */
  private static Leniency leniencyOf(Part.CodeBlock block) {
    String schema = block.schema() == null ? "" : block.schema().text();
    if (block.marker().partial()) {
      return Leniency.PARTIAL;
    }
    if (OF_MESSAGE.matcher(schema).find()) {
      return schema.contains("/responses/") ? Leniency.RESPONSE : Leniency.REQUEST;
    }
    return block.messages().isEmpty()
        ? Leniency.FILE
        : OperationValidator.leniencyOf(block.messages().get(0));
  }

  private List<SetSchema> schemasOfSets() {
    return allOfSets().filter(schema -> choiceOf(schema).isEmpty()).toList();
  }

  private Stream<SetSchema> allOfSets() {
    return check.chooser().schemasOf(file.sets());
  }

  private Optional<ApiChoice> choiceOf(SetSchema schema) {
    return Optional.ofNullable(schema.fixed())
        .flatMap(name -> ApiChoice.of(name, check.descriptions()));
  }

  /** What the page or its sets name comes before what the repository has. */
  private ApiChoice choose(
      @Nullable Span schema, Marker marker, List<Message> messages, CheckResult result) {
    List<ApiChoice> named =
        schema != null
            ? ApiChoice.of(new SchemaName(uri, schema.text(), schema), check.descriptions())
                .stream()
                .toList()
            : allOfSets().flatMap(ofSet -> choiceOf(ofSet).stream()).toList();
    boolean hasSchema = schema != null || allOfSets().findAny().isPresent();
    if (!named.isEmpty() || (hasSchema && !messages.isEmpty())) {
      result.inputs().add(CheckInput.ALL_SCHEMAS);
    }
    if (!named.isEmpty()) {
      List<DescribedApi> apis = named.stream().flatMap(choice -> choice.apis().stream()).toList();
      return new ApiChoice(apis, true, named.get(0).operation()).with(marker);
    }
    if (marker.operation() != null || marker.status() != null) {
      return (marker.schema() == null ? ofRepository(result) : ApiChoice.NONE).with(marker);
    }
    boolean showsCall =
        messages.stream()
            .map(Message::request)
            .anyMatch(request -> request != null && !request.isDownload());
    return showsCall && !hasSchema && check.settings().preset() == Preset.RECOMMENDED
        ? ofRepository(result)
        : ApiChoice.NONE;
  }

  private ApiChoice ofRepository(CheckResult result) {
    if (ofRepository == null) {
      result.inputs().add(check.descriptions().input());
      ofRepository = new ApiChoice(check.descriptions().nearestFirst(file.path()), false, null);
      if (!ofRepository.apis().isEmpty()) {
        result.inputs().add(CheckInput.ALL_SCHEMAS);
      }
    }
    return ofRepository;
  }
}
