package dev.jsongate.engine.schemas;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.check.kubernetes.ClusterDescription;
import dev.jsongate.check.kubernetes.Manifests;
import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.engine.select.Project;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Located;
import dev.jsongate.finding.Outcome;
import dev.jsongate.finding.Siblings;
import dev.jsongate.finding.Spelling;
import dev.jsongate.schema.link.SchemaStore;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Fingerprint;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a module validates its manifests with. It reads the description that the option {@code
 * kubernetes} names when a manifest first needs it. It is thread-safe.
 */
public final class KubernetesSchemas {
  private static final String DEFAULT_VERSION = "1.35";
  private static final Pattern VERSION =
      Pattern.compile("v?(1\\.\\d+)(\\.\\d+(?:-[a-z]+\\.\\d+)?)?");

  private final SchemaRegistry registry;
  private final ConfiguredSchema configured;
  private final boolean isDefault;
  private final boolean isVersion;
  private final Manifests manifests;
  private @Nullable Outcome<ClusterDescription> description;

  KubernetesSchemas(@Nullable Located<String> option, Project project, SchemaRegistry registry) {
    Located<String> text = requireNonNullElse(option, Located.nowhere(DEFAULT_VERSION));
    Matcher version = VERSION.matcher(text.value());
    this.registry = registry;
    this.isDefault = option == null;
    this.isVersion = version.matches();
    this.configured =
        new ConfiguredSchema(isVersion ? text.with(urlOf(version)) : text, project.directory());
    this.manifests =
        new Manifests(
            registry.index(),
            project.roots().repository(),
            registry.validator(),
            registry.limits());
  }

  private static String urlOf(Matcher version) {
    return "https://raw.githubusercontent.com/kubernetes/kubernetes/v"
        + version.group(1)
        + requireNonNullElse(version.group(2), ".0")
        + "/api/openapi-spec/swagger.json";
  }

  public Manifests manifests() {
    return manifests;
  }

  /** Whether the description is that of a real cluster, which also has its custom resources. */
  public boolean isOfCluster() {
    return !isVersion;
  }

  /**
   * The description, or why it can't be used. If it only waits for its download, it has neither.
   */
  public synchronized Outcome<ClusterDescription> description() {
    if (description == null) {
      try {
        description = read();
      } catch (FindingException e) {
        description = Outcome.failed(List.of(configured.located(e.finding())));
      }
    }
    return description;
  }

  private Outcome<ClusterDescription> read() {
    SchemaName name = configured.with(List.of());
    SchemaStore.Found found = registry.store().find(name.uri(), name.at());
    if (found == null) {
      return Outcome.failed(isDefault ? List.of() : List.of(missing(Uris.toPath(name.uri()))));
    }
    String uri = name.uri();
    long key = Fingerprint.of(uri, registry.store().answerTo(uri), registry.limits());
    SharedSchemas shared = registry.shared();
    return shared == null ? parse(found, uri) : shared.description(key, () -> parse(found, uri));
  }

  private Outcome<ClusterDescription> parse(SchemaStore.Found found, String uri) {
    Parsed parsed = found.parse(registry.limits());
    if (!parsed.errors().isEmpty()) {
      return Outcome.failed(parsed.errors());
    }
    ClusterDescription read =
        parsed.documents().isEmpty()
            ? null
            : ClusterDescription.of(
                parsed.documents().get(0), uri, registry.validator(), registry.limits());
    return read != null ? Outcome.of(read) : Outcome.failed(List.of(invalid()));
  }

  private Finding missing(@Nullable Path path) {
    String subject = "the Kubernetes description " + configured.text().value();
    if (path == null) {
      return ConfigRules.UNFETCHED
          .at(
              configured.text().span(),
              subject + " has not been fetched, so manifests are not validated")
          .withHelp("run mvn jsongate:fetch-schemas");
    }
    return ConfigRules.MISSING_SCHEMA
        .at(configured.text().span(), subject + " doesn't exist")
        .withHelp(
            Siblings.closest(path)
                .map(Spelling::didYouMean)
                .orElse(
                    "write a version such as "
                        + DEFAULT_VERSION
                        + ", a URL or a path; "
                        + configured.relativeToModule()));
  }

  private Finding invalid() {
    return ConfigRules.INVALID_VALUE
        .at(
            configured.text().span(),
            configured.text().value() + " is not the OpenAPI v2 description of a cluster")
        .withHelp("create one with: kubectl get --raw /openapi/v2 > cluster.json");
  }
}
