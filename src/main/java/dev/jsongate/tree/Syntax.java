package dev.jsongate.tree;

import dev.jsongate.source.Locations;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The syntaxes that we read. */
public enum Syntax {
  JSON,
  JSONC,
  JSON5,
  JSONL,
  YAML,
  TOML;

  private static final Set<String> JSONC_NAMES =
      Set.of(
          "devcontainer.json",
          ".devcontainer.json",
          "devcontainer-feature.json",
          ".eslintrc",
          ".eslintrc.json",
          ".babelrc",
          ".babelrc.json",
          "babel.config.json",
          ".swcrc",
          ".jshintrc",
          ".jscsrc",
          ".hintrc",
          ".ember-cli",
          "tslint.json",
          "typedoc.json",
          "tsdoc.json",
          "api-extractor.json",
          "api-documenter.json",
          "language-configuration.json",
          "deno.json",
          "turbo.json",
          "nx.json",
          "rush.json",
          ".oxlintrc.json",
          "cspell.json",
          ".cspell.json",
          "pyrightconfig.json",
          "launchsettings.json");
  private static final Set<String> JSONC_DIRECTORIES = Set.of(".vscode", ".zed");

  /** The syntax that a file's name implies; JSON where it implies none. */
  public static Syntax of(Path file) {
    Path directory = file.getParent();
    Syntax byName = ofName(Locations.name(file));
    return byName == JSON
            && directory != null
            && JSONC_DIRECTORIES.contains(Locations.name(directory))
        ? JSONC
        : byName;
  }

  public static Syntax ofName(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    if (JSONC_NAMES.contains(name)
        || ((name.startsWith("tsconfig") || name.startsWith("jsconfig"))
            && name.endsWith(".json"))) {
      return JSONC;
    }
    return ofExtension(name.substring(name.lastIndexOf('.') + 1)).orElse(JSON);
  }

  /** The syntax of a lower-case extension, or of the tag of a code block. */
  public static Optional<Syntax> ofExtension(String extension) {
    return Optional.ofNullable(
        switch (extension) {
          case "json" -> JSON;
          case "jsonc", "code-workspace", "code-snippets" -> JSONC;
          case "json5" -> JSON5;
          case "jsonl", "ndjson" -> JSONL;
          case "yaml", "yml" -> YAML;
          case "toml" -> TOML;
          default -> null;
        });
  }

  public boolean isJsonFamily() {
    return this != YAML && this != TOML;
  }

  public boolean allowsCommentsAndTrailingCommas() {
    return this == JSONC || this == JSON5;
  }
}
