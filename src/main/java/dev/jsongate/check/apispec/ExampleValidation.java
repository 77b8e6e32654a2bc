package dev.jsongate.check.apispec;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.check.apispec.model.ApiContent;
import dev.jsongate.check.apispec.model.ApiDescription;
import dev.jsongate.check.apispec.model.ApiMessage;
import dev.jsongate.check.apispec.model.ApiParameter;
import dev.jsongate.check.apispec.model.ApiSchema;
import dev.jsongate.check.apispec.model.ApiValue;
import dev.jsongate.check.apispec.model.Sender;
import dev.jsongate.check.apispec.read.ApiFiles;
import dev.jsongate.check.apispec.read.ApiRules;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Outcome;
import dev.jsongate.finding.Words;
import dev.jsongate.report.Counts;
import dev.jsongate.report.Counts.Count;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.Validator;
import dev.jsongate.schema.evaluate.Leniency;
import dev.jsongate.schema.explain.UndeclaredProperties;
import dev.jsongate.schema.model.Subschema;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Validates each example of a description against its own schema. */
final class ExampleValidation {
  private final ApiFiles files;
  private final ApiDescription api;
  private final DescriptionSchemas all;
  private final ApiSchemas schemas;
  private final boolean hasDiscriminators;
  private final SchemaLoader loader;
  private final Validator validator;
  private final UndeclaredProperties undeclared;
  private final Map<String, Finding> findings = new LinkedHashMap<>();

  private final IdentityHashMap<ApiValue, Subschema> validatedBy = new IdentityHashMap<>();
  private final Set<String> seen = new HashSet<>();
  private final Counts counts = new Counts();
  private @Nullable ExampleSecrets secrets;

  ExampleValidation(
      ApiFiles files,
      ApiDescription api,
      DescriptionSchemas all,
      SchemaLoader loader,
      Validator validator,
      UndeclaredProperties undeclared) {
    this.files = files;
    this.api = api;
    this.all = all;
    this.schemas = all.linker();
    this.hasDiscriminators =
        all.all().stream().anyMatch(each -> each.note("discriminator") != null);
    this.loader = loader;
    this.validator = validator;
    this.undeclared = undeclared;
  }

  Collection<Finding> run() {
    for (ApiMessage message : api.messages().toList()) {
      IdentityHashMap<ApiContent, ApiParameter> parameters = new IdentityHashMap<>();
      message.parameters().forEach(parameter -> parameters.put(parameter.content(), parameter));
      for (ApiContent content : message.contents().toList()) {
        for (ApiValue example : content.examples().get()) {
          check(example, content, parameters.get(content), leniencyOf(message));
        }
      }
    }
    all.all().forEach(this::checkOwnExamples);
    return findings.values();
  }

  Counts counts() {
    return counts;
  }

  /** Each file with a finding asks for them. */
  synchronized ExampleSecrets secrets() {
    if (secrets == null) {
      secrets = ExampleSecrets.of(api.root().file(), all.all(), validatedBy);
    }
    return secrets;
  }

  private static Leniency leniencyOf(ApiMessage message) {
    return switch (message.role()) {
      case REQUEST -> message.sender() == Sender.CLIENT ? Leniency.REQUEST : Leniency.EITHER_WAY;
      case RESPONSE -> message.sender() == Sender.SERVER ? Leniency.RESPONSE : Leniency.EITHER_WAY;
      case ADDRESS, MESSAGE, REPLY, REPLY_ADDRESS -> Leniency.EITHER_WAY;
    };
  }

  /** Operations share components, and an example of a component is validated and counted once. */
  private void check(
      ApiValue example, ApiContent content, @Nullable ApiParameter parameter, Leniency leniency) {
    ApiSchema schema = content.schema();
    String use = leniency + " " + example.reference() + " " + schema.at().reference();
    if (schema instanceof ApiSchema.Unsupported || !seen.add(use)) {
      return;
    }
    List<Boolean> results = new ArrayList<>();
    if (!schema.isAbsent()) {
      results.add(validate(example, schema, parameter, leniency));
    }
    ApiSchema itemSchema = content.itemSchema();
    if (itemSchema != null) {
      itemsOf(example).forEach(item -> results.add(validate(item, itemSchema, null, leniency)));
    }
    count(results);
  }

  /** The example of a parameter may be written as it is sent. A {@code dataValue} never is. */
  private boolean isValidAsSent(
      ApiValue example, Subschema schema, @Nullable ApiParameter parameter) {
    if (parameter == null
        || parameter.at().child("content") != null
        || example.pointer().endsWith("/dataValue")) {
      return false;
    }
    return SerializedValues.readingsOf(example.value(), parameter, schema).stream()
        .map(documentOf(example)::withRoot)
        .anyMatch(
            reading ->
                ApiSchemas.validate(validator, schema, reading, Leniency.EITHER_WAY).isEmpty());
  }

  /** The example of a stream is an array of its items, or a single item. */
  private static List<ApiValue> itemsOf(ApiValue stream) {
    return stream.value() instanceof JsonArray array
        ? IntStream.range(0, array.items().size()).mapToObj(stream::item).toList()
        : List.of(stream);
  }

  /** Counts an example, given whether each of its schemas could be loaded. */
  private void count(List<Boolean> loaded) {
    counts.add(Count.DOCUMENTS, 1);
    counts.add(Count.EXAMPLES, 1);
    if (loaded.contains(false)) {
      counts.add(Count.NOT_VALIDATED, 1);
    } else if (!loaded.isEmpty()) {
      counts.add(Count.VALIDATED, 1);
      counts.add(Count.EXAMPLES_VALIDATED, 1);
    }
  }

  private void checkOwnExamples(Subschema schema) {
    List<JsonValue> own = new ArrayList<>(0);
    if (schema.note("examples") instanceof JsonArray list) {
      own.addAll(list.items());
    }
    Optional.ofNullable(schema.note("example")).ifPresent(own::add);
    if (own.isEmpty() || !DescriptionSchemas.isEditable(schema)) {
      return;
    }
    for (JsonValue value : own) {
      ApiValue example = files.example(ApiSchemas.placeOf(schema, value));
      if (example == null) {
        continue;
      }
      count(List.of(validate(example, loader.checked(schema), null, Leniency.EITHER_WAY)));
    }
  }

  private boolean validate(
      ApiValue example, ApiSchema schema, @Nullable ApiParameter parameter, Leniency leniency) {
    Outcome<Subschema> loaded =
        new Outcome<>(schemas.link(schema).value(), schemas.problemsOf(schema));
    return validate(example, loaded, parameter, leniency);
  }

  /** Returns false if the schema can't be used. */
  private boolean validate(
      ApiValue example,
      Outcome<Subschema> loaded,
      @Nullable ApiParameter parameter,
      Leniency leniency) {
    loaded.findings().forEach(this::add);
    Subschema schema = loaded.value();
    if (schema == null || !loaded.findings().isEmpty()) {
      return false;
    }
    validatedBy.put(example, schema);
    try {
      List<Finding> errors = violations(schema, example, leniency);
      if (errors.isEmpty() || !isValidAsSent(example, schema, parameter)) {
        report(example, schema, errors, leniency);
      }
      return true;
    } catch (FindingException e) {
      // A loop or a slow pattern stops only this example.
      add(e.finding());
      return false;
    }
  }

  private List<Finding> violations(Subschema schema, ApiValue example, Leniency leniency) {
    return ApiSchemas.validate(validator, schema, documentOf(example), leniency);
  }

  private static Document documentOf(ApiValue example) {
    return example.file().withRoot(example.value()).withoutAliases();
  }

  private void report(ApiValue example, Subschema schema, List<Finding> errors, Leniency leniency) {
    errors.forEach(error -> add(error, example));
    undeclared.find(schema, documentOf(example), errors).forEach(key -> add(key, example));
    if (errors.isEmpty() && hasDiscriminators) {
      all.discriminators()
          .usesIn(example, schema, (part, value) -> violations(part, value, leniency).isEmpty())
          .forEach(use -> reportAsSubtype(use, leniency));
    }
  }

  /** A discriminator doesn't change what is valid, so these are warnings. */
  private void reportAsSubtype(Discriminators.Use use, Leniency leniency) {
    for (Finding error : violations(use.subtype(), use.value(), leniency)) {
      String message = "as the subtype " + Words.quote(use.tag()) + ", " + error.message();
      add(error.as(ApiRules.INVALID_SUBTYPE, message), use.value());
    }
  }

  /** The message counts from the example, where the reader is, and the pointer from the file. */
  private void add(Finding finding, ApiValue example) {
    add(finding.withPointer(example.pointer() + requireNonNullElse(finding.pointer(), "")));
  }

  private void add(Finding finding) {
    findings.putIfAbsent(finding.identity(), finding);
  }
}
