package dev.jsongate.fetch;

import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.parse.TextFile;
import dev.jsongate.schema.link.SchemaStore;
import dev.jsongate.schema.model.SchemaRules;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.SafeFiles;
import dev.jsongate.source.Span;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Schemas at {@code mvn:GROUP:ARTIFACT:VERSION!/path}, and at {@code classpath:path} among the
 * plugin's dependencies.
 */
public record ArtifactSchemas(Artifacts artifacts, Limits limits) implements SchemaStore {
  @Override
  public @Nullable Found find(String uri, Span at) {
    try {
      Optional<byte[]> content =
          uri.startsWith("mvn:")
              ? inArtifact(uri)
              : uri.startsWith("classpath:") ? onClassPath(uri) : Optional.empty();
      return content.map(bytes -> new Found(TextFile.named(uri, bytes), uri)).orElse(null);
    } catch (IOException e) {
      throw new FindingException(
          SchemaRules.UNRESOLVED
              .at(at, "the schema " + uri + " can't be had: " + SafeFiles.reason(e))
              .withHelp(
                  "the form is mvn:GROUP:ARTIFACT:VERSION!/path, and the artifact must be in one of"
                      + " the project's repositories"));
    }
  }

  private Optional<byte[]> inArtifact(String uri) throws IOException {
    int bang = uri.indexOf("!/");
    if (bang < 0) {
      throw new IOException("it names no path in the artifact");
    }
    Path artifact = artifacts.resolve(uri.substring("mvn:".length(), bang));
    return new Archive(artifact, limits).read(Uris.decode(uri.substring(bang + 2)));
  }

  private Optional<byte[]> onClassPath(String uri) throws IOException {
    String path = Uris.decode(uri.substring("classpath:".length())).replaceFirst("^/+", "");
    try (InputStream in = ArtifactSchemas.class.getResourceAsStream("/" + path)) {
      return in == null ? Optional.empty() : Optional.of(Archive.bounded(in, limits));
    }
  }
}
