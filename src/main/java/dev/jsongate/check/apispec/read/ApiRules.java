package dev.jsongate.check.apispec.read;

import static java.util.Objects.requireNonNull;

import dev.jsongate.check.apispec.model.ApiSchema;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Trait;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.ApiSpecification;

/** The rules for an API description itself, and for its parts that can't be read. */
public final class ApiRules {
  private static final String START = "openapi: 3.1.0\ninfo: {title: T, version: '1'}\n";

  public static final Rule UNRESOLVED =
      Rule.error(
              Family.EXAMPLE,
              "unresolved-example",
              "A `$ref` or a local `externalValue` of an API description that leads nowhere.")
          .withSample(
              "a.yaml", START + "paths: {/a: {$ref: '#/nowhere'}}", START + "paths: {/a: {}}")
          .withTraits(Trait.CONFIGURABLE);
  public static final Rule UNSUPPORTED =
      Rule.warning(
              Family.EXAMPLE,
              "unsupported-api",
              "An API description of a version, or a payload in a schema format, that jsongate"
                  + " can't read. It is neither checked nor compared.")
          .withSample("a.yaml", "openapi: 4.0.0\npaths: {}", START + "paths: {}");

  public static final Rule INVALID_SUBTYPE =
      Rule.warning(
          Family.EXAMPLE,
          "invalid-subtype",
          "An example that is invalid under the subtype that its `discriminator` names.");
  public static final Rule INVALID =
      Rule.error(
              Family.SCHEMA_LINT,
              "invalid-description",
              "An object of an API description that breaks a MUST of its specification, such as an"
                  + " unknown or missing field.")
          .withSample("a.yaml", START + "pahts: {}", START + "paths: {}");
  public static final Rule DOUBTFUL =
      Rule.warning(
          Family.SCHEMA_LINT,
          "doubtful-description",
          "A part of an API description that has no effect or is probably wrong, but breaks no MUST"
              + " of its version.");
  public static final Rule PATH_PARAMETER =
      Rule.error(
              Family.SCHEMA_LINT,
              "path-parameter",
              "A variable of a path or channel address without a parameter, or a parameter without"
                  + " its variable.")
          .withSample(
              "a.yaml", START + "paths: {'/{id}': {get: {}}}", START + "paths: {/a: {get: {}}}");
  public static final Rule DUPLICATE_NAME =
      Rule.error(
          Family.SCHEMA_LINT,
          "duplicate-name",
          "A repeated `operationId`, `messageId`, parameter or tag in an API description.");
  public static final Rule DUPLICATE_PATH =
      Rule.error(
          Family.SCHEMA_LINT,
          "duplicate-path",
          "Two paths that differ only in the names of their variables.");
  public static final Rule UNDECLARED_SCHEME =
      Rule.error(
          Family.SCHEMA_LINT,
          "undeclared-security-scheme",
          "A security requirement that names no declared scheme.");
  public static final Rule UNDECLARED_VARIABLE =
      Rule.warning(
          Family.SCHEMA_LINT,
          "undeclared-server-variable",
          "A variable in a server's URL that the server doesn't declare.");
  public static final Rule MISSING_ITEMS =
      Rule.error(
          Family.SCHEMA_LINT,
          "missing-items",
          "An array without `items` in OpenAPI 3.0, or in a parameter or header of Swagger.");
  public static final Rule DEAD_LINK =
      Rule.error(
          Family.SCHEMA_LINT,
          "dead-link",
          "A `mapping`, a link, a tag's `parent`, or a reference to a channel, message or server"
              + " that doesn't lead where it must.");

  private ApiRules() {}

  /** The finding for a description whose specification is {@link ApiSpecification#UNKNOWN}. */
  public static Finding unknownVersion(Document description) {
    Member version = requireNonNull(ApiSpecification.versionIn(description.root()));
    return UNSUPPORTED
        .at(
            description.span(version.value()),
            "this API description is not checked, because jsongate can't read "
                + version.name()
                + " "
                + Words.shorten(Values.text(version.value()), 40))
        .withPointer(Pointers.child("", version.name()))
        .withHelp("jsongate reads Swagger 2.0, OpenAPI 3.0 to 3.2, and AsyncAPI 2 and 3");
  }

  /** The finding for a schema in a format such as Avro. */
  public static Finding unsupported(ApiSchema.Unsupported schema) {
    return UNSUPPORTED
        .at(
            schema.at().span(),
            "this schema is not checked, because jsongate can't read the format "
                + Words.quote(schema.format()))
        .withPointer(schema.at().pointer())
        .withHelp("check it with a tool for that format, and set the rule unsupported-api to off");
  }
}
