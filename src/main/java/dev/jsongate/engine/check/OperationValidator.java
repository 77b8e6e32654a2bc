package dev.jsongate.engine.check;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.check.apispec.ApiSchemas;
import dev.jsongate.check.apispec.ExampleSecrets;
import dev.jsongate.check.example.ExampleRules;
import dev.jsongate.check.example.Marker;
import dev.jsongate.check.example.api.DescribedApi;
import dev.jsongate.check.example.api.Operation;
import dev.jsongate.check.example.api.QueryCheck;
import dev.jsongate.check.example.http.Message;
import dev.jsongate.check.example.http.Request;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Outcome;
import dev.jsongate.report.Counts;
import dev.jsongate.report.secret.CredentialPatterns;
import dev.jsongate.schema.evaluate.Leniency;
import dev.jsongate.schema.explain.UndeclaredProperties;
import dev.jsongate.schema.model.SchemaRules;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Validates the requests and responses of one block against their operations, and lists them.
 *
 * @param seen the requests that the page has listed, and the operations and APIs whose secrets it
 *     masks. A request may come in two parts, its URL and its body, and counts once.
 */
record OperationValidator(
    ValidationCheck check,
    UndeclaredProperties undeclared,
    Set<Object> seen,
    Marker marker,
    ApiChoice choice,
    CheckResult result) {

  static Leniency leniencyOf(Message message) {
    return message.isResponse() ? Leniency.RESPONSE : Leniency.REQUEST;
  }

  /** Checks a request's method and URL. */
  void checkRequest(Message message) {
    Request request = requireNonNull(message.request());
    List<Operation> operations = choice.operationsOf(message);
    list(message, request.at(), operations);
    if (operations.isEmpty()) {
      choice.apis().forEach(this::maskCredentials);
    }
    if (marker.invalid()) {
      return;
    }
    if (operations.isEmpty()) {
      unknown(request).ifPresent(result.findings()::add);
      return;
    }
    operations.stream()
        .map(
            operation ->
                new QueryCheck(operation, check.registry().validator(), undeclared)
                    .run(request, marker.partial() || !request.isSent()).stream()
                        .map(finding -> located(finding, message, operation))
                        .toList())
        .min(Comparator.comparingInt(List::size))
        .ifPresent(result.findings()::addAll);
  }

  private Optional<Finding> unknown(Request request) {
    if (choice.operation() != null) {
      return Optional.of(choice.noOperation(placeOf(request.at())));
    }
    boolean isMeant = marker.schema() != null && !request.hasLiteralHost();
    return choice.apis().stream()
        .filter(
            api ->
                choice.isNamed()
                    && (isMeant || api.serves(request))
                    && !api.isPatternOfCalls(request))
        .findFirst()
        .map(api -> api.noOperationFor(request));
  }

  private Span placeOf(Span otherwise) {
    return requireNonNullElse(marker.operation(), requireNonNullElse(marker.span(), otherwise));
  }

  /** One result for each document of a block, or none if the block shows no operation's message. */
  List<Validation> ofBodies(List<Document> documents, List<Message> messages) {
    if (choice.apis().isEmpty() && !choice.isNamed()) {
      return List.of();
    }
    NavigableMap<Integer, Message> byOffset = new TreeMap<>();
    for (Message message : messages) {
      byOffset.put(message.from(), message);
      // A body with a syntax error has secrets too.
      choice.operationsOf(message).forEach(this::mask);
    }
    List<Validation> validations = new ArrayList<>();
    Set<Integer> started = new HashSet<>();
    for (Document document : documents) {
      Map.Entry<Integer, Message> shown =
          byOffset.floorEntry(document.span(document.root()).start());
      boolean isFirst = started.add(shown == null ? -1 : shown.getKey());
      validations.add(ofBody(document, shown == null ? null : shown.getValue(), isFirst));
    }
    return choice.isNamed()
            || validations.stream().anyMatch(found -> found.status() != Validation.Status.NO_SCHEMA)
        ? validations
        : List.of();
  }

  private Validation ofBody(Document document, @Nullable Message shown, boolean isFirst) {
    List<Operation> operations = choice.operationsOf(shown);
    Span at = document.span(document.root());
    Message message = operations.isEmpty() ? shown : marked(shown, operations.get(0));
    if (isFirst && message != null) {
      list(message, at, operations);
    }
    if (message == null || operations.isEmpty()) {
      // A request that is sent has a finding of its own.
      boolean isSent =
          shown != null && shown.request() != null && (shown.isSent() || shown.request().isSent());
      if (choice.operation() != null || (marker.asksForValidation() && !isSent)) {
        result.findings().add(choice.noOperation(placeOf(at)));
      }
      return Validation.NO_SCHEMA;
    }
    // The second value after a request may be its response.
    if (!isFirst && !message.isResponse() && document.syntax() != Syntax.JSONL) {
      return Validation.NO_SCHEMA;
    }
    return operations.stream()
        .flatMap(operation -> validate(document, message, operation))
        .min(
            Comparator.comparing(
                    (Validation found) -> found.status() != Validation.Status.VALIDATED)
                .thenComparingInt(found -> found.errors().size())
                .thenComparingInt(found -> found.warnings().size()))
        .orElse(Validation.NO_SCHEMA);
  }

  /** A marker's status comes before the page's words, but can't turn a command into a response. */
  private Message marked(@Nullable Message shown, Operation operation) {
    Span status = marker.status();
    if (shown != null && (status == null || shown.isSent())) {
      return shown;
    }
    String implied = operation.takesBody() ? null : Message.SUCCESS;
    return new Message(0, null, status != null ? status.text() : implied, status, "", false);
  }

  /** The results for each schema that the message may have. */
  private Stream<Validation> validate(Document document, Message message, Operation operation) {
    Optional<Finding> status =
        Optional.ofNullable(message.statusAt()).flatMap(operation::checkStatus);
    if (status.isPresent()) {
      return Stream.of(Validation.of(List.of(located(status.get(), message, operation))));
    }
    Leniency leniency = marker.partial() ? Leniency.PARTIAL : leniencyOf(message);
    List<Validation> validations = new ArrayList<>();
    for (Outcome<Subschema> loaded : operation.schemasOf(message)) {
      Subschema schema = loaded.value();
      if (schema == null) {
        // The check of the description says why, unless only this page uses that file.
        result.findings().addAll(choice.isNamed() ? loaded.findings() : List.of());
        return Stream.of(Validation.SCHEMA_FAILED);
      }
      List<Finding> errors =
          ApiSchemas.validate(check.registry().validator(), schema, document, leniency);
      validations.add(
          new Validation(
              Validation.Status.VALIDATED,
              errors.stream()
                  .filter(error -> choice.isNamed() || !isAboutBlank(error))
                  .map(error -> located(error, message, operation))
                  .toList(),
              undeclared.find(schema, document, errors).stream()
                  .map(finding -> located(finding, message, operation))
                  .toList()));
    }
    return validations.stream();
  }

  /** Guides show the shape of a body with such values, which the reader is to fill in. */
  private static boolean isAboutBlank(Finding error) {
    return Stream.of("enum", "format", "pattern").map(SchemaRules::violationOf).anyMatch(error::is)
        && requireNonNull(error.span()).text().matches("\"(string)?\"");
  }

  /** Names the operation. If we chose the description, an error is only a warning. */
  private Finding located(Finding finding, Message message, Operation operation) {
    boolean isAboutStatus = finding.is(ExampleRules.UNKNOWN_OPERATION);
    String text =
        finding.message()
            + (isAboutStatus ? "" : " (in the " + roleOf(message) + " " + operation.name() + ")");
    return !choice.isNamed() && (isAboutStatus || finding.isIn(Family.SCHEMA))
        ? finding.as(ExampleRules.API_MISMATCH, text)
        : finding.withMessage(text);
  }

  private static String roleOf(Message message) {
    return message.isResponse() ? "response of" : "request to";
  }

  private void mask(Operation operation) {
    if (seen.add(operation.described())) {
      result.secrets().add(() -> new ExampleSecrets(operation.secretKeys(), List.of()));
    }
  }

  private void maskCredentials(DescribedApi api) {
    if (seen.add(api)) {
      result.secrets().add(() -> new ExampleSecrets(api.credentialNames(), List.of()));
    }
  }

  private void list(Message message, Span at, List<Operation> operations) {
    if (!message.isResponse() && message.request() != null && !seen.add(message.request())) {
      return;
    }
    String line = "line " + at.from().line() + ": ";
    if (operations.isEmpty()) {
      result
          .notes()
          .add(line + (message.isResponse() ? "response" : "request") + " without an operation");
      return;
    }
    Operation operation = operations.get(0);
    mask(operation);
    Path description = Uris.toPath(operation.api().uri());
    result.count(message.isResponse() ? Counts.Count.API_RESPONSES : Counts.Count.API_REQUESTS);
    result
        .notes()
        .add(
            line
                + roleOf(message)
                + " "
                + operation.name()
                + " in "
                + (description == null
                    ? CredentialPatterns.mask(operation.api().uri())
                    : Locations.relative(check.project().roots().repository(), description)));
  }
}
