package dev.jsongate.check.apispec;

import dev.jsongate.check.apispec.model.ApiDescription;
import dev.jsongate.check.apispec.read.ApiReader;
import dev.jsongate.check.apispec.read.ApiRules;
import dev.jsongate.check.apispec.structure.DescriptionObjects;
import dev.jsongate.check.apispec.structure.NameChecks;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.report.Counts;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.Validator;
import dev.jsongate.schema.explain.UndeclaredProperties;
import dev.jsongate.schema.lint.SchemaLinter;
import dev.jsongate.schema.model.ApiSpecification;
import dev.jsongate.schema.model.SchemaRules;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Validates an API description, its schemas and its examples. */
public record ApiDescriptionCheck(
    SchemaLoader loader,
    Validator validator,
    SchemaLinter linter,
    UndeclaredProperties undeclared,
    Limits limits) {
  /**
   * What the check found.
   *
   * @param counts of the examples. Parts that are not fetched, or that jsongate can't read, count
   *     as skipped examples.
   * @param secrets what reports must mask; it is only computed on demand
   */
  public record Result(List<Finding> findings, Counts counts, Supplier<ExampleSecrets> secrets) {}

  /** Whether the document is an API description, and not only a list of versions or the like. */
  public static boolean appliesTo(Document document) {
    return ApiSpecification.of(document.root()) != null
        && Values.children(document.root()).stream().anyMatch(Values::isContainer);
  }

  /** Checks the description that was found at {@code uri}. */
  public Result run(Document description, String uri) {
    ApiReader reader = new ApiReader(description, uri, loader.store(), limits);
    ApiDescription api = reader.read();
    if (api.specification() == ApiSpecification.UNKNOWN) {
      Counts counts = new Counts();
      counts.add(Counts.Count.EXAMPLES_SKIPPED, 1);
      return new Result(
          List.of(ApiRules.unknownVersion(description)), counts, () -> ExampleSecrets.NONE);
    }
    DescriptionObjects objects =
        new DescriptionObjects(api.root(), reader.files(), validator, limits);
    DescriptionSchemas schemas = new DescriptionSchemas(api, objects, loader);
    ExampleValidation examples =
        new ExampleValidation(reader.files(), api, schemas, loader, validator, undeclared);
    List<Finding> others = new ArrayList<>(examples.run());
    others.addAll(schemas.check(linter));
    others.addAll(NameChecks.run(objects, api.specification()));
    others.addAll(reader.files().problems());
    examples
        .counts()
        .add(
            Counts.Count.EXAMPLES_SKIPPED,
            schemas.skipped().size() + reader.files().skipped().size());
    return new Result(
        withoutConsequences(objects.findings(), others), examples.counts(), examples::secrets);
  }

  /** A finding of the structure explains others at its place, and references to a misspelt key. */
  private static List<Finding> withoutConsequences(List<Finding> causes, List<Finding> others) {
    Map<String, Finding> distinct = new LinkedHashMap<>();
    Set<String> places = new HashSet<>();
    Set<String> meantPointers = new HashSet<>();
    for (Finding cause : causes) {
      distinct.putIfAbsent(cause.identity(), cause);
      places.add(placeOf(cause));
      if (cause.meant() != null && cause.pointer() != null && !cause.pointer().isEmpty()) {
        meantPointers.add(Pointers.child(Pointers.parent(cause.pointer()), cause.meant()));
      }
    }
    for (Finding other : others) {
      if (!places.contains(placeOf(other)) && !refersInto(meantPointers, other)) {
        distinct.putIfAbsent(other.identity(), other);
      }
    }
    return List.copyOf(distinct.values());
  }

  private static String placeOf(Finding finding) {
    Span span = finding.span();
    return span == null ? "" : span.source().name() + ":" + span.start() + ":" + span.end();
  }

  private static boolean refersInto(Set<String> pointers, Finding finding) {
    Span span = finding.span();
    if (span == null || !(finding.is(ApiRules.UNRESOLVED) || finding.is(SchemaRules.UNRESOLVED))) {
      return false;
    }
    String target = Uris.fragment(span.text().replaceAll("[\"']", ""));
    while (target.startsWith("/") && !pointers.contains(target)) {
      target = Pointers.parent(target);
    }
    return pointers.contains(target);
  }
}
