package dev.jsongate.check.apispec.read;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.check.apispec.model.ApiDescription;
import dev.jsongate.check.apispec.model.ApiValue;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.link.SchemaStore;
import dev.jsongate.schema.model.ApiSpecification;
import dev.jsongate.schema.model.Uris;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads an API description of any specification. Examples are read on demand, so {@link
 * ApiFiles#problems} and {@link ApiFiles#skipped} cover only those that were asked for.
 */
public final class ApiReader {

  private final ApiValue root;
  private final ApiSpecification specification;
  private final ApiFiles files;

  /** Nobody asks for its problems. */
  private final ApiFiles quiet;

  /** The {@code document} was found at {@code uri}, and its other files are in the store. */
  public ApiReader(Document document, String uri, SchemaStore store, Limits limits) {

    this.root = ApiValue.rootOf(document, uri);
    this.specification =
        requireNonNullElse(ApiSpecification.of(document.root()), ApiSpecification.UNKNOWN);
    this.files = new ApiFiles(root, store, limits);
    this.quiet = new ApiFiles(root, store, limits);
  }

  /** The description, which is empty if its version is unknown. */
  public ApiDescription read() {
    return switch (specification) {
      case SWAGGER_2 ->
          new PathsReader(root, files, new SwaggerMessages(root, files)).read(specification);
      case OPENAPI_3_0, OPENAPI_3_1, OPENAPI_3_2 ->
          new PathsReader(root, files, new OpenApiMessages(files)).read(specification);
      case ASYNCAPI_2, ASYNCAPI_3 -> new ChannelsReader(root, files, specification).read();
      case UNKNOWN -> new ApiDescription(specification, root, null, List.of(), List.of(), Map.of());
    };
  }

  /** The description's files. What can't be found in them is added to their problems. */
  public ApiFiles files() {
    return files;
  }

  /**
   * What a relative reference in {@code from} plainly points to. Anything else gives null, and is
   * not reported.
   */
  public @Nullable ApiValue peek(ApiValue from, String reference) {
    return Uris.isAbsolute(reference) ? null : quiet.follow(from, JsonString.of(reference));
  }
}
