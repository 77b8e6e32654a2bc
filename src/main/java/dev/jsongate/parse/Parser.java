package dev.jsongate.parse;

import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.parse.common.Parsed;
import dev.jsongate.parse.json.JsonReader;
import dev.jsongate.parse.toml.TomlReader;
import dev.jsongate.parse.yaml.YamlReader;
import dev.jsongate.source.Source;
import dev.jsongate.tree.Syntax;

/** Parses text with the reader for its syntax. */
public final class Parser {
  private Parser() {}

  public static Parsed parse(Syntax syntax, Source source, Limits limits) {
    return parse(syntax, source, limits, false);
  }

  /** Parses a text. If it is {@code partial}, an ellipsis may stand for omitted content. */
  public static Parsed parse(Syntax syntax, Source source, Limits limits, boolean partial) {
    try {
      return switch (syntax) {
        case JSON, JSONC, JSON5 -> new JsonReader(source, syntax, limits, partial).whole();
        case JSONL -> new JsonReader(source, syntax, limits, partial).lines();
        case YAML -> YamlReader.read(source, limits, partial);
        case TOML -> TomlReader.read(source, limits, partial);
      };
    } catch (FindingException e) {
      return Parsed.failed(e.finding());
    }
  }
}
