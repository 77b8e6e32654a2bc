package dev.jsongate.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The format options that {@code .editorconfig} files give for a file. */
public final class EditorConfigs {
  private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,3}");

  private final Map<Path, Optional<EditorConfigFile>> byDirectory = new ConcurrentHashMap<>();

  public FormatOptions of(Path file) throws IOException {
    Map<String, String> values = new HashMap<>();
    addProperties(file, file.getParent(), values);
    if (values.isEmpty()) {
      return FormatOptions.NONE;
    }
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
    boolean optionalFinalNewline = "false".equals(values.get("insert_final_newline"));
    return new FormatOptions(
        null, indent(values), width, lineEnding, null, null, optionalFinalNewline);
  }

  private static @Nullable Indent indent(Map<String, String> values) {
    // Each of the two properties defaults to the other.
    String indentSize = values.get("indent_size");
    Integer tabWidth = number(values.getOrDefault("tab_width", indentSize));
    Integer size = "tab".equals(indentSize) ? tabWidth : number(indentSize);
    String style = values.getOrDefault("indent_style", "tab".equals(indentSize) ? "tab" : "space");
    if (style.equals("tab")) {
      return tabWidth == null ? Indent.TAB : new Indent("\t", tabWidth);
    }
    return size == null ? null : Indent.spaces(size);
  }

  private static @Nullable Integer number(@Nullable String value) {
    return value != null && NUMBER.matcher(value).matches() ? Integer.valueOf(value) : null;
  }

  /** Applies the files from the root down, so that the nearest file wins. */
  private void addProperties(Path file, @Nullable Path directory, Map<String, String> properties)
      throws IOException {
    if (directory == null) {
      return;
    }
    Optional<EditorConfigFile> config = configIn(directory);
    if (config.isEmpty() || !config.get().isRoot()) {
      addProperties(file, directory.getParent(), properties);
    }
    if (config.isPresent()) {
      config.get().addProperties(directory.relativize(file), properties);
    }
  }

  private Optional<EditorConfigFile> configIn(Path directory) throws IOException {
    Optional<EditorConfigFile> config = byDirectory.get(directory);
    if (config == null) {
      Path file = directory.resolve(".editorconfig");
      config =
          Files.isRegularFile(file)
              ? Optional.of(EditorConfigFile.parse(Files.readAllBytes(file)))
              : Optional.empty();
      byDirectory.put(directory, config);
    }
    return config;
  }
}
