package dev.jsongate.apispec.model;

import dev.jsongate.schema.model.ApiSpecification;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * An API description.
 *
 * @param operations all operations, callbacks and webhooks included
 * @param components the reusable messages and parts of messages, whether or not they are used
 * @param schemas the named schemas
 */
public record ApiDescription(
    ApiSpecification specification,
    ApiValue root,
    List<ApiOperation> operations,
    List<ApiMessage> components,
    Map<String, ApiSchema> schemas) {
  /** The messages of all operations, and then the reusable ones. */
  public Stream<ApiMessage> messages() {
    return Stream.concat(
        operations.stream().flatMap(operation -> operation.messages().stream()),
        components.stream());
  }
}
