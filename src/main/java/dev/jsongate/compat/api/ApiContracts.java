package dev.jsongate.compat.api;

import static java.util.Objects.requireNonNull;

import dev.jsongate.apispec.model.ApiDescription;
import dev.jsongate.apispec.model.ApiSchema;
import dev.jsongate.apispec.model.ApiValue;
import dev.jsongate.apispec.read.ApiRules;
import dev.jsongate.compat.contract.CompatRules;
import dev.jsongate.compat.contract.Contracts;
import dev.jsongate.compat.contract.Part;
import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.model.ApiSpecification;
import dev.jsongate.schema.model.SchemaFile;
import dev.jsongate.tree.Document;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads two versions of an API description into the form that is compared. */
public final class ApiContracts {
  /** One version of a file, and the loader of the files that it refers to. */
  public record Side(SchemaFile file, SchemaLoader loader) {
    private @Nullable ApiSpecification specification() {
      return ApiSpecification.of(file.document().root());
    }
  }

  private ApiContracts() {}

  /** Whether either version is an API description. */
  public static boolean applyTo(Side older, Side newer) {
    return older.specification() != null || newer.specification() != null;
  }

  /** What there is to compare in the given directions. */
  public static Contracts of(
      Side older, Side newer, Collection<Comparison.Direction> directions, Limits limits) {
    Versions<ApiVersion> versions =
        new Versions<>(older, newer)
            .map(side -> new ApiVersion(side.file(), side.loader(), limits));
    ApiDifferences differences = new ApiDifferences(versions);
    Finding inOld = whyUnreadable(older);
    Finding inNew = whyUnreadable(newer);
    if (inOld != null || inNew != null) {
      differences.addUnreadable(
          Part.ROOT, inNew != null ? inNew : requireNonNull(inOld), inNew == null);
    } else if (differences.haveSameProblems(Part.ROOT, versions.map(ApiVersion::unreadParts))) {
      // Otherwise, what is behind a dead reference would be reported as removed or added.
      compare(versions.map(ApiVersion::description), differences);
    }
    Versions<ApiValue> roots = versions.map(version -> version.description().root());
    return new Contracts(
        roots.newer().childOrSelf("openapi", "swagger", "asyncapi").span(),
        differences.schemas(),
        differences.changes().stream().map(change -> change.in(directions)).toList(),
        Set.of(),
        differences.unreadable(),
        List.of(),
        versions.older().description().version(),
        versions.newer().description().version());
  }

  private static @Nullable Finding whyUnreadable(Side side) {
    Document document = side.file().document();
    if (side.specification() == null) {
      return CompatRules.UNDECIDED.at(
          document.span(document.root()), "only one of the two versions is an API description");
    }
    return side.specification() == ApiSpecification.UNKNOWN
        ? ApiRules.unknownVersion(document)
        : null;
  }

  private static void compare(Versions<ApiDescription> descriptions, ApiDifferences differences) {
    OperationComparer operations = new OperationComparer(differences);
    operations.compareAll(descriptions.map(ApiDescription::operations));
    if (descriptions.older().operations().isEmpty()) {
      operations.compareAll(descriptions.map(ApiDescription::components));
      compareDefinitions(descriptions, differences);
    } else {
      new SubtypeComparer(differences).compare();
    }
  }

  /** A description without operations is a library: its users refer to its schemas by name. */
  private static void compareDefinitions(
      Versions<ApiDescription> descriptions, ApiDifferences differences) {
    Versions<Map<String, ApiSchema>> schemas = descriptions.map(ApiDescription::schemas);
    ApiValue container =
        descriptions.newer().root().childOrSelf("components", "definitions").childOrSelf("schemas");
    schemas
        .older()
        .forEach(
            (name, older) -> {
              ApiSchema newer = schemas.newer().get(name);
              if (newer == null) {
                differences.add(
                    ApiChange.removed(Part.named(name), "the definition", older.at(), container)
                        .breakingItsUsers("a reference to the definition"));
              } else {
                differences.compareDefinitions(Part.named(name), new Versions<>(older, newer));
              }
            });
    schemas
        .newer()
        .forEach(
            (name, newer) -> {
              if (!schemas.older().containsKey(name)) {
                differences.add(ApiChange.added(Part.named(name), "the definition", newer.at()));
              }
            });
  }
}
