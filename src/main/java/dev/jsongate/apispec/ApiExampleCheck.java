package dev.jsongate.apispec;

import dev.jsongate.apispec.model.ApiDescription;
import dev.jsongate.apispec.model.ApiValue;
import dev.jsongate.apispec.read.ApiReader;
import dev.jsongate.apispec.read.ApiRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.Validator;
import dev.jsongate.schema.link.SchemaStore;
import dev.jsongate.schema.model.ApiSpecification;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.Document;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Validates each example of an API description against its own schema. */
public final class ApiExampleCheck {
  /**
   * What the check found.
   *
   * @param notValidated the examples whose schema failed to load
   * @param skipped the examples and parts that are not fetched, or that jsongate can't read
   * @param schemas the schemas that validated an example
   * @param secretKeys the keys whose values reports must mask; they are only computed on demand
   */
  public record Result(
      List<Finding> findings,
      int examples,
      int validated,
      int notValidated,
      int skipped,
      Set<Subschema> schemas,
      Supplier<Set<String>> secretKeys) {}

  private final Document description;
  private final String uri;
  private final SchemaLoader loader;
  private final Validator validator;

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
   * Runs the check.
   *
   * @param selectedByDefault whether only the default selection has the file, so that findings in
   *     its {@linkplain ApiValue#extended extended} parts are warnings
   */
  public Result run(SchemaStore store, Limits limits, boolean selectedByDefault) {
    ApiReader reader = new ApiReader(description, uri, store, limits);
    ApiDescription api = reader.read();
    if (api.specification() == ApiSpecification.UNKNOWN) {
      return new Result(
          List.of(ApiRules.unknownVersion(description)), 0, 0, 0, 1, Set.of(), Set::of);
    }
    return new ExampleValidation(api, loader, validator, selectedByDefault).run(reader);
  }
}
