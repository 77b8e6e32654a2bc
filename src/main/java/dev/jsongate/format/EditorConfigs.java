package dev.jsongate.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ec4j.core.Cache;
import org.ec4j.core.EditorConfigLoader;
import org.ec4j.core.PropertyTypeRegistry;
import org.ec4j.core.Resource;
import org.ec4j.core.ResourcePropertiesService;
import org.ec4j.core.model.Version;
import org.ec4j.core.parser.ErrorHandler;
import org.jspecify.annotations.Nullable;

/** What {@code .editorconfig} files say about a file's indent, width and line ending. */
public final class EditorConfigs {
  private final Map<Path, Boolean> governed = new ConcurrentHashMap<>();
  private @Nullable Library library;

  public FormatOptions of(Path file) throws IOException {
    if (!isGoverned(file.getParent())) {
      return FormatOptions.NONE;
    }
    Map<String, String> values = query(file);
    LineEnding lineEnding =
        switch (values.getOrDefault("end_of_line", "")) {
          case "lf" -> LineEnding.LF;
          case "crlf" -> LineEnding.CRLF;
          default -> null;
        };
    Integer width =
        "off".equals(values.get("max_line_length"))
            ? Integer.valueOf(Integer.MAX_VALUE)
            : number(values.get("max_line_length"));
    return new FormatOptions(null, indent(values), width, lineEnding, null, null);
  }

  private static @Nullable Indent indent(Map<String, String> values) {
    Integer size = number(values.get("indent_size"));
    Integer tabWidth = number(values.get("tab_width"));
    String style =
        values.getOrDefault(
            "indent_style", "tab".equals(values.get("indent_size")) ? "tab" : "space");
    if (style.equals("tab")) {
      return tabWidth == null ? Indent.TAB : new Indent("\t", tabWidth);
    }
    return size == null ? null : Indent.spaces(size);
  }

  private static @Nullable Integer number(@Nullable String value) {
    return value != null && value.matches("[1-9]\\d{0,3}") ? Integer.valueOf(value) : null;
  }

  private boolean isGoverned(@Nullable Path directory) {
    if (directory == null) {
      return false;
    }
    Boolean known = governed.get(directory);
    if (known == null) {
      known =
          Files.isRegularFile(directory.resolve(".editorconfig"))
              || isGoverned(directory.getParent());
      governed.put(directory, known);
    }
    return known;
  }

  private synchronized Map<String, String> query(Path file) throws IOException {
    if (library == null) {
      library = new Library();
    }
    return library.query(file);
  }

  /** A class of its own, so that the library loads only where there is an {@code .editorconfig}. */
  private static final class Library {
    private final ResourcePropertiesService service =
        ResourcePropertiesService.builder()
            .cache(Cache.Caches.permanent())
            .loader(
                EditorConfigLoader.of(
                    Version.CURRENT, PropertyTypeRegistry.default_(), ErrorHandler.IGNORING))
            .build();

    Map<String, String> query(Path file) throws IOException {
      Map<String, String> values = new HashMap<>();
      service
          .queryProperties(Resource.Resources.ofPath(file, UTF_8))
          .getProperties()
          .forEach(
              (name, property) ->
                  values.put(
                      name, String.valueOf(property.getSourceValue()).toLowerCase(Locale.ROOT)));
      return values;
    }
  }
}
