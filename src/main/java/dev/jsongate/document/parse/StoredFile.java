package dev.jsongate.document.parse;

import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonNumber;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Words;
import dev.jsongate.source.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a versioned JSON file that users commit for us, and says what is wrong with a damaged one.
 */
public final class StoredFile {
  private static final Pattern COUNT = Pattern.compile("[1-9]\\d{0,8}");

  private final Document document;
  private final String remedy;

  private StoredFile(Document document, String remedy) {
    this.document = document;
    this.remedy = remedy;
  }

  /**
   * Reads a file of a format that is now at {@code version}.
   *
   * @throws FindingException if it can't be used; {@code remedy} is then the help
   */
  public static StoredFile read(Path file, int version, String remedy) {
    Parsed parsed = TextFile.read(file, Limits.DEFAULTS).parse(Syntax.JSON, Limits.DEFAULTS);
    if (!parsed.errors().isEmpty()) {
      Finding first = parsed.errors().get(0);
      throw new FindingException(
          first
              .as(ConfigRules.INVALID_FILE, "this file is damaged: " + first.message())
              .withHelp(remedy)
              .withFix(null));
    }
    StoredFile stored = new StoredFile(parsed.documents().get(0), remedy);
    int found = stored.count(stored.root(), "version");
    if (found > version) {
      throw new FindingException(
          ConfigRules.INVALID_FILE
              .at(
                  stored.span(stored.member(stored.root(), "version")),
                  "version " + found + " of this file needs a later jsongate")
              .withHelp("upgrade the plugin"));
    }
    return stored;
  }

  public JsonValue root() {
    return document.root();
  }

  public Span span(JsonValue value) {
    return document.span(value);
  }

  public String string(JsonValue owner, String name) {
    if (member(owner, name) instanceof JsonString string) {
      return string.value();
    }
    throw damaged(owner, Words.quote(name) + " must be a string");
  }

  public @Nullable String optionalString(JsonValue owner, String name) {
    return Pointers.step(owner, name) == null ? null : string(owner, name);
  }

  public int count(JsonValue owner, String name) {
    if (member(owner, name) instanceof JsonNumber number
        && COUNT.matcher(number.text()).matches()) {
      return Integer.parseInt(number.text());
    }
    throw damaged(owner, Words.quote(name) + " must be a whole number above 0");
  }

  public List<JsonValue> items(JsonValue owner, String name) {
    if (member(owner, name) instanceof JsonArray array) {
      return array.items();
    }
    throw damaged(owner, Words.quote(name) + " must be an array");
  }

  private JsonValue member(JsonValue owner, String name) {
    JsonValue value = Pointers.step(owner, name);
    if (value == null) {
      throw damaged(owner, Words.quote(name) + " is missing");
    }
    return value;
  }

  public FindingException damaged(JsonValue value, String reason) {
    return new FindingException(
        ConfigRules.INVALID_FILE
            .at(span(value), "this file is damaged: " + reason)
            .withHelp(remedy));
  }
}
