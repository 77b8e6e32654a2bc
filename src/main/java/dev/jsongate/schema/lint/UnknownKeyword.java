package dev.jsongate.schema.lint;

import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Spelling;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.Dialect;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.Member;
import java.util.Optional;
import java.util.Set;

final class UnknownKeyword implements SchemaLintRule {
  private static final Rule RULE =
      Rule.warning(
              Family.SCHEMA_LINT,
              "unknown-keyword",
              "A keyword that no draft has, so it checks nothing. Keys that start with `x-`, and"
                  + " those that editors read, are fine.")
          .withSample(
              "{\"requried\": [\"id\"]}", "{\"required\": [\"id\"], \"x-owner\": \"billing\"}");
  private static final Set<String> OF_EDITORS =
      Set.of(
          "errorMessage",
          "patternErrorMessage",
          "deprecationMessage",
          "markdownDescription",
          "enumDescriptions",
          "markdownEnumDescriptions",
          "defaultSnippets",
          "doNotSuggest",
          "allowComments",
          "allowTrailingCommas",
          "discriminator");
  private static final Set<String> OF_OPENAPI =
      Set.of("nullable", "example", "externalDocs", "xml");

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public void check(Subschema schema, JsonObject written, SchemaVisit visit) {
    Dialect dialect = schema.resource().dialect();
    for (Member member : written.members()) {
      String name = member.name();
      boolean openApi = dialect.flavour() != Dialect.Flavour.STANDARD && OF_OPENAPI.contains(name);
      if (Keyword.named(name) == null
          && !name.startsWith("x-")
          && !OF_EDITORS.contains(name)
          && !openApi) {
        Optional<String> meant = Spelling.closest(name, Keyword.spellings());
        // A custom metaschema is there to add keywords.
        if (meant.isPresent() || dialect.customMetaschema() == null) {
          visit.report(
              RULE.at(
                      schema.span(member.key()),
                      Words.quote(name) + " is not a keyword, so it checks nothing")
                  .withHelp(meant.map(Spelling::didYouMean).orElseGet(() -> help(member))));
        }
      }
    }
  }

  private static String help(Member member) {
    if (member.name().equals("nullable")) {
      return "that is OpenAPI 3.0's; here, add \"null\" to type";
    }
    return member.value() instanceof JsonObject object && object.has("type")
        ? "if it is a property, move it into properties"
        : "remove it, or start its name with x-";
  }
}
