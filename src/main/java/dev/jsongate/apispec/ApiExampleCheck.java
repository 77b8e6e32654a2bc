package dev.jsongate.apispec;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Outcome;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.Validator;
import dev.jsongate.schema.evaluate.Leniency;
import dev.jsongate.schema.link.SchemaStore;
import dev.jsongate.schema.model.ApiSpecification;
import dev.jsongate.schema.model.SecretProperties;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Pointers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Validates each example of an API description. A schema with no example need not even load. */
public final class ApiExampleCheck {
  /**
   * What the check found.
   *
   * @param notValidated the examples whose schema failed to load
   * @param schemas the schemas that validated an example
   * @param secretKeys the keys whose values reports must mask; it is worked out only for findings
   */
  public record Result(
      List<Finding> findings,
      int examples,
      int validated,
      int notValidated,
      int skipped,
      Set<Subschema> schemas,
      Supplier<Set<String>> secretKeys) {}

  private final SchemaLoader loader;
  private final Validator validator;
  private final Document description;
  private final String uri;
  private final List<Finding> findings = new ArrayList<>();
  private final Set<Subschema> used = new HashSet<>();
  private int examples;
  private int validated;
  private int notValidated;

  public ApiExampleCheck(
      Document description, String uri, SchemaLoader loader, Validator validator) {
    this.description = description;
    this.uri = uri;
    this.loader = loader;
    this.validator = validator;
  }

  /** Whether the document is an API description. */
  public static boolean appliesTo(Document document) {
    return ApiSpecification.of(document.root()) != null;
  }

  public Result run(SchemaStore store, Limits limits) {
    return run(store, limits, false);
  }

  /**
   * Validates the examples; {@code selectedByDefault} says that no configuration named the file.
   */
  public Result run(SchemaStore store, Limits limits, boolean selectedByDefault) {
    OpenApiExamples found = new OpenApiExamples(description, uri, store, limits, findings::add);
    for (OpenApiExamples.Found example : found.examples()) {
      examples++;
      if (example.schema() != null) {
        validate(
            link(example.schema()).reportTo(findings),
            example.value().document(),
            example.value().pointer(),
            example.leniency());
      }
    }
    Set<Subschema> reached = new LinkedHashSet<>();
    for (OpenApiNode node : found.schemas()) {
      Subschema schema = link(node).value();
      if (schema != null && !reached.contains(schema)) {
        reached.addAll(schema.reach(keyword -> true));
      }
    }
    reached.forEach(this::validateOwnExamples);
    return new Result(
        findings, examples, validated, notValidated, found.skipped(), used, this::secretKeys);
  }

  private Set<String> secretKeys() {
    return used.stream()
        .flatMap(schema -> SecretProperties.of(schema).stream())
        .collect(Collectors.toSet());
  }

  private Outcome<Subschema> link(OpenApiNode schema) {
    return loader.link(description, uri, schema.reference(), schema.file().span(schema.value()));
  }

  private void validateOwnExamples(Subschema schema) {
    Document file = schema.resource().file().document();
    Path path = file.source().file();
    // The user can't fix an example in a fetched schema.
    if (path == null || !Uris.of(path).equals(schema.resource().file().uri())) {
      return;
    }
    List<JsonValue> own =
        new ArrayList<>(
            schema.note("examples") instanceof JsonArray list ? list.items() : List.of());
    Optional.ofNullable(schema.note("example")).ifPresent(own::add);
    for (JsonValue example : own) {
      examples++;
      validate(
          schema, file.withRoot(example), Pointers.of(example, file.root()), Leniency.EITHER_WAY);
    }
  }

  private void validate(
      @Nullable Subschema linked, Document example, String pointer, Leniency leniency) {
    Subschema schema = linked == null ? null : loader.checked(linked).reportTo(findings);
    if (schema == null) {
      notValidated++;
      return;
    }
    used.add(schema);
    validated++;
    for (Finding finding : validator.validateExample(schema, example.withoutAliases(), leniency)) {
      // The message counts from the example, where the reader is; the pointer from the file.
      findings.add(finding.withPointer(pointer + requireNonNullElse(finding.pointer(), "")));
    }
  }
}
