package dev.jsongate.check.example.api;

import dev.jsongate.check.apispec.ApiSchemas;
import dev.jsongate.check.apispec.model.ApiDescription;
import dev.jsongate.check.apispec.model.ApiOperation;
import dev.jsongate.check.apispec.model.ApiSchema;
import dev.jsongate.check.apispec.read.ApiReader;
import dev.jsongate.check.example.ExampleRules;
import dev.jsongate.check.example.http.Request;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Outcome;
import dev.jsongate.finding.Spelling;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.model.ApiSpecification;
import dev.jsongate.schema.model.SchemaFile;
import dev.jsongate.schema.model.Subschema;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An OpenAPI description that pages are validated against. It is thread-safe. */
public final class DescribedApi {
  private static final Pattern HOST = Pattern.compile("(?:[^/]*//)?([^/]*+).*", Pattern.DOTALL);

  private final ApiDescription description;
  private final ApiSchemas schemas;
  private final Routes routes;
  private final Set<String> hosts = new HashSet<>();
  private final Map<String, Outcome<Subschema>> loaded = new ConcurrentHashMap<>();
  private @Nullable Set<String> credentialNames;

  private DescribedApi(ApiDescription description, SchemaLoader loader) {
    this.description = description;
    this.schemas = new ApiSchemas(description, loader);
    this.routes =
        new Routes(
            description.operations().stream()
                .filter(operation -> operation.type() == ApiOperation.Type.OPERATION)
                .flatMap(Route::of)
                .toList());
    Optional.ofNullable(description.root().string("host")).ifPresent(this::addHost);
    for (Route route : routes.all()) {
      Values.children(route.operation().servers().at().value()).forEach(this::addServer);
    }
  }

  /** The API of a file, if that is a description of an HTTP API. */
  public static Optional<DescribedApi> of(SchemaFile file, SchemaLoader loader, Limits limits) {
    Member version = ApiSpecification.versionIn(file.document().root());
    if (version == null || version.name().equals("asyncapi")) {
      return Optional.empty();
    }
    ApiDescription read = new ApiReader(file.document(), file.uri(), loader.store(), limits).read();
    return read.operations().isEmpty()
        ? Optional.empty()
        : Optional.of(new DescribedApi(read, loader));
  }

  private void addServer(JsonValue server) {
    if (Pointers.step(server, "url") instanceof JsonString written) {
      String url = written.value();
      if (Pointers.step(server, "variables") instanceof JsonObject variables) {
        for (Member variable : variables.members()) {
          JsonValue value = Pointers.step(variable.value(), "default");
          url = value == null ? url : url.replace("{" + variable.name() + "}", Values.text(value));
        }
      }
      addHost(url);
    }
  }

  private void addHost(String url) {
    String host = HOST.matcher(url).replaceFirst("$1").toLowerCase(Locale.ROOT);
    if (!host.isEmpty()) {
      hosts.add(host);
    }
  }

  public String uri() {
    return description.root().uri();
  }

  /** The operations that a request calls; several only if they fit it equally well. */
  public static List<Operation> operationsOf(Request request, List<DescribedApi> apis) {
    List<Operation> best = new ArrayList<>();
    int bestRank = 0;
    for (DescribedApi api : apis) {
      for (Route route : api.routes.matching(request).toList()) {
        if (route.operation().action().equals(request.method())) {
          // A path of only variables fits any URL, so it needs the API's own server.
          int rank = 2 * route.literalLength() + (api.serves(request) ? 1 : 0);
          if (rank > bestRank) {
            best.clear();
            bestRank = rank;
          }
          if (rank == bestRank && rank > 0) {
            best.add(new Operation(api, route.operation()));
          }
        }
      }
    }
    return best;
  }

  /** The operations with this ID, or with this method and path. */
  public List<Operation> named(String name) {
    String key = name.replaceAll("\\{[^{}]*+}", "{}");
    return description.operations().stream()
        .filter(
            operation ->
                name.equals(operation.at().string("operationId"))
                    || key.equals(operation.key())
                    || name.equals(operation.name()))
        .map(operation -> new Operation(this, operation))
        .toList();
  }

  /** All that {@link #named} knows. */
  public Stream<String> names() {
    return description.operations().stream()
        .flatMap(operation -> Stream.of(operation.name(), operation.at().string("operationId")))
        .filter(Objects::nonNull);
  }

  /** Whether the request goes to this API. If the hosts can't tell, only a base path can. */
  public boolean serves(Request request) {
    boolean isOwnHost = hosts.contains(request.host());
    boolean mayBeOwnHost = hosts.isEmpty() || !request.hasLiteralHost();
    return request.host().isEmpty()
        || routes.basesOf(request).anyMatch(base -> isOwnHost || (mayBeOwnHost && !base.isEmpty()));
  }

  /** Whether it stands for any call, as {@code curl -X $METHOD /v1/<endpoint>} does. */
  public boolean isPatternOfCalls(Request request) {
    return Request.isPlaceholder(request.method())
        || routes
            .basesOf(request)
            .flatMap(base -> request.path().stream().skip(base.size()).limit(1))
            .anyMatch(Request::isPlaceholder);
  }

  /** The names of the headers and parameters that carry the credentials of any operation. */
  public synchronized Set<String> credentialNames() {
    if (credentialNames == null) {
      credentialNames =
          routes.all().stream()
              .flatMap(route -> new Operation(this, route.operation()).credentialNames().stream())
              .collect(Collectors.toUnmodifiableSet());
    }
    return credentialNames;
  }

  /** The finding about a request that has no operation. It shows nothing of the URL. */
  public Finding noOperationFor(Request request) {
    List<String> samePath =
        routes.matching(request).map(route -> route.operation().name()).distinct().toList();
    Optional<String> near =
        routes.all().stream()
            .filter(route -> route.operation().action().equals(request.method()))
            .filter(route -> route.isNearMissOf(request))
            .map(route -> route.operation().name())
            .findFirst();
    return ExampleRules.UNKNOWN_OPERATION
        .at(
            request.at(),
            "the API description has no operation for this " + request.method() + " request")
        .withRelated(description.root().childOrSelf("paths").span(), "")
        .withHelp(
            samePath.isEmpty()
                ? near.map(Spelling::didYouMean)
                    .orElse("correct the path, or describe the operation")
                : "this path has only " + Words.series(samePath, "and"));
  }

  /** The schema, or why it can't be used. */
  Outcome<Subschema> load(ApiSchema schema) {
    return loaded.computeIfAbsent(
        schema.at().reference(),
        unused -> {
          List<Finding> problems = schemas.problemsOf(schema);
          return problems.isEmpty() ? schemas.link(schema) : Outcome.failed(problems);
        });
  }
}
