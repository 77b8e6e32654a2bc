package dev.jsongate.example;

import dev.jsongate.source.Locations;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of page that hold examples. */
public enum MarkupFormat {
  MARKDOWN,
  MDX,
  ASCIIDOC;

  /** The kind that a file's name implies, or null if it is no page. */
  public static @Nullable MarkupFormat of(Path file) {
    String name = Locations.name(file);
    return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "md", "markdown" -> MARKDOWN;
      case "mdx" -> MDX;
      case "adoc", "asciidoc" -> ASCIIDOC;
      default -> null;
    };
  }
}
