package dev.jsongate.engine.check;

import dev.jsongate.engine.select.Project;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.schema.model.SchemaRules;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Locations;
import java.nio.file.Path;

/**
 * A file that the user didn't select by name doesn't fail the build because its schema isn't
 * available yet.
 */
final class UnavailableSchemas {
  private UnavailableSchemas() {}

  /**
   * The finding as a warning, if it is about a schema that a download or a later phase of the build
   * may provide.
   */
  static Finding lowered(Finding finding, Project project) {
    String uri = finding.subject();
    if (!finding.is(SchemaRules.UNRESOLVED) || uri == null) {
      return finding;
    }
    String consequence = ", so the files that need it are not validated";
    Path path = Uris.toPath(uri);
    if (!uri.startsWith("file:")) {
      return finding.as(
          ConfigRules.UNFETCHED,
          "the schema "
              + uri
              + (Uris.isRemote(uri) ? " has not been fetched" : " is unknown")
              + consequence);
    }
    return path == null || !project.mayBeGenerated(path)
        ? finding
        : finding
            .as(
                ConfigRules.UNFETCHED,
                "the schema "
                    + Locations.relative(project.directory(), path)
                    + " doesn't exist yet"
                    + consequence)
            .withHelp(
                "to validate them, run jsongate after the step of the build that creates that"
                    + " directory");
  }
}
