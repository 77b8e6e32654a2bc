package dev.jsongate.schema.remote;

import dev.jsongate.document.parse.TextFile;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.link.LocalSchemas;
import dev.jsongate.schema.link.SchemaMapping;
import dev.jsongate.schema.link.SchemaStore;
import dev.jsongate.schema.model.SchemaRules;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.SafeFiles;
import dev.jsongate.source.Span;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Schemas at {@code mvn:GROUP:ARTIFACT:VERSION!/path}, and at {@code classpath:path} in the
 * plugin's dependencies or else in the module's own resources.
 */
public final class ArtifactSchemas implements SchemaStore {
  private static final String CLASSPATH = "classpath:";

  private final Artifacts artifacts;
  private final Limits limits;
  private final SchemaStore resources;

  /**
   * Creates the store of a module.
   *
   * @param resourceRoots the {@link #mappingOf} each resource directory, in the POM's order
   * @param tree reads the files in those directories
   */
  public ArtifactSchemas(
      Artifacts artifacts,
      Limits limits,
      List<SchemaMapping> resourceRoots,
      LocalSchemas.Tree tree) {
    this.artifacts = artifacts;
    this.limits = limits;
    this.resources = new LocalSchemas(tree, List.of(), resourceRoots);
  }

  public static SchemaMapping mappingOf(Path resources, String targetPath) {
    return new SchemaMapping(
        CLASSPATH + ("/" + targetPath + "/").replaceAll("(/\\.?)*/", "/"), resources);
  }

  @Override
  public @Nullable Found find(String uri, Span at) {
    try {
      Optional<byte[]> content =
          uri.startsWith("mvn:")
              ? inArtifact(uri)
              : uri.startsWith(CLASSPATH) ? onClassPath(uri) : Optional.empty();
      return content.isPresent()
          ? new Found(TextFile.named(uri, content.get()), uri)
          : inResources(uri, at);
    } catch (IOException e) {
      throw new FindingException(
          SchemaRules.UNRESOLVED
              .at(at, "the schema " + uri + " can't be read: " + SafeFiles.reason(e))
              .withHelp(
                  "the form is mvn:GROUP:ARTIFACT:VERSION!/path, and the artifact must be in one of"
                      + " the project's repositories"));
    }
  }

  private @Nullable Found inResources(String uri, Span at) {
    return uri.startsWith(CLASSPATH) ? resources.find(uri.replaceFirst(":/*", ":/"), at) : null;
  }

  private Optional<byte[]> inArtifact(String uri) throws IOException {
    int bang = uri.indexOf("!/");
    if (bang < 0) {
      throw new IOException("the path in the artifact is missing");
    }
    Path artifact = artifacts.resolve(uri.substring("mvn:".length(), bang));
    return new Archive(artifact, limits).read(Uris.decode(uri.substring(bang + 2)));
  }

  private Optional<byte[]> onClassPath(String uri) throws IOException {
    String path = Uris.decode(uri.substring(CLASSPATH.length())).replaceFirst("^/+", "");
    try (InputStream in = ArtifactSchemas.class.getResourceAsStream("/" + path)) {
      return in == null ? Optional.empty() : Optional.of(Archive.readWithinLimit(in, limits));
    }
  }
}
