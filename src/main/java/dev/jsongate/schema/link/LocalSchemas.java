package dev.jsongate.schema.link;

import dev.jsongate.document.parse.TextFile;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.model.SchemaRules;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Span;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Schemas in local files, by their path or through a mapping. No reference may lead elsewhere. */
public final class LocalSchemas implements SchemaStore {

  /** A tree of files: the disk, or an older state of it. */
  public interface Tree {
    /** The file, or null if there is none. */
    @Nullable TextFile read(Path file);

    static Tree disk(Limits limits) {
      return file ->
          Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(file)
              ? TextFile.read(file, limits)
              : null;
    }
  }

  private final Tree tree;
  private final List<Path> roots = new ArrayList<>();

  /** The longest prefix first. */
  private final List<SchemaMapping> mappings;

  /** References may reach the files under {@code roots}, and those in mapped directories. */
  public LocalSchemas(Tree tree, List<Path> roots, List<SchemaMapping> mappings) {
    this.tree = tree;
    for (Path root : roots) {
      this.roots.add(Locations.real(root));
    }
    for (SchemaMapping mapping : mappings) {
      this.roots.add(Locations.real(mapping.directory()));
    }
    this.mappings = new ArrayList<>(mappings);
    this.mappings.sort((one, other) -> other.prefix().length() - one.prefix().length());
  }

  @Override
  public @Nullable Found find(String uri, Span at) {
    Path file = Uris.toPath(uri);
    if (file != null) {
      return read(file, uri, at);
    }
    for (SchemaMapping mapping : mappings) {
      if (uri.startsWith(mapping.prefix())) {
        String rest = uri.substring(mapping.prefix().length()).replaceFirst("^/", "");
        for (String extension : List.of("", ".json")) {
          Path mapped =
              Uris.toPath(Uris.of(mapping.directory()).replaceFirst("/?$", "/") + rest + extension);
          Found found = mapped == null ? null : read(mapped, uri, at);
          if (found != null) {
            return found;
          }
        }
      }
    }
    return null;
  }

  private @Nullable Found read(Path file, String uri, Span at) {
    if (roots.stream().noneMatch(Locations.real(file)::startsWith)) {
      throw new FindingException(
          SchemaRules.UNRESOLVED
              .at(at, "this reference leads out of the repository")
              .withHelp(
                  "copy the file into the repository, or name its directory in <schemaMappings>"));
    }
    TextFile text = tree.read(file);
    return text == null ? null : new Found(text, uri, Syntax.ofName(Locations.name(file)));
  }
}
