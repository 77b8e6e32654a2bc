package dev.jsongate.document.parse;

import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.document.parse.common.PlaceholderMode;
import dev.jsongate.document.parse.common.Unknowns;
import dev.jsongate.document.parse.json.JsonReader;
import dev.jsongate.document.parse.properties.PropertiesReader;
import dev.jsongate.document.parse.toml.TomlReader;
import dev.jsongate.document.parse.yaml.YamlReader;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.source.Source;
import java.util.List;

/** Parses text with the reader for its syntax. */
public final class Parser {
  private final Syntax syntax;
  private final Limits limits;
  private final Unknowns unknowns;

  private Parser(Syntax syntax, Limits limits, Unknowns unknowns) {
    this.syntax = syntax;
    this.limits = limits;
    this.unknowns = unknowns;
  }

  public static Parsed parse(Syntax syntax, Source source, Limits limits) {
    return parse(syntax, source, limits, PlaceholderMode.NONE);
  }

  /** Parses a text of which some parts are known to stand for unknown values. */
  public static Parsed parse(Syntax syntax, Source source, Limits limits, Unknowns unknowns) {
    return new Parser(syntax, limits, unknowns).parse(source);
  }

  /** Parses a text whose placeholders Maven replaces, or stand for unknown values. */
  public static Parsed parse(Syntax syntax, Source source, Limits limits, PlaceholderMode mode) {
    if (mode.filter() == null) {
      return parse(syntax, source, limits, Unknowns.of(mode.forms()));
    }
    return new FilteredParser(
            mode.filter(),
            text ->
                parse(syntax, text.source(), limits, new Unknowns(mode.forms(), text.unknown())))
        .parse(source);
  }

  private Parsed parse(Source source) {
    Parsed parsed = unknowns.areNone() ? read(source) : readMarked(source);
    // No template tag is a syntax error in a .properties file.
    return parsed.errors().isEmpty() || syntax == Syntax.PROPERTIES
        ? parsed
        : explained(source, parsed);
  }

  private Parsed read(Source source) {
    boolean partial = unknowns.isPartial();
    try {
      return switch (syntax) {
        case JSON, JSONC, JSON5 -> new JsonReader(source, syntax, limits, unknowns).whole();
        case JSONL -> new JsonReader(source, syntax, limits, unknowns).lines();
        case YAML -> YamlReader.read(source, limits, partial);
        case PROPERTIES -> PropertiesReader.read(source);
        case TOML -> TomlReader.read(source, limits, partial);
      };
    } catch (FindingException e) {
      return Parsed.failed(e.finding());
    }
  }

  private Parsed readMarked(Source source) {
    Parsed parsed = read(masked(source));
    List<Document> documents =
        parsed.documents().stream()
            .map(document -> PlaceholderMarker.mark(document, source, unknowns))
            .toList();
    return new Parsed(documents, parsed.errors().stream().map(this::unmasked).toList());
  }

  private Source masked(Source source) {
    return !needsMask() || unknowns.areNone()
        ? source
        : source.withText(PlaceholderMask.mask(source.text(), syntax, unknowns));
  }

  private Finding unmasked(Finding error) {
    return needsMask() ? error.withMessage(PlaceholderMask.unmask(error.message())) : error;
  }

  private boolean needsMask() {
    return syntax == Syntax.YAML || syntax == Syntax.TOML;
  }

  private Parsed explained(Source source, Parsed parsed) {
    return new Parsed(
        parsed.documents(),
        TemplateErrors.explain(
            source, syntax, parsed.errors(), text -> read(masked(source.withText(text))).errors()));
  }
}
