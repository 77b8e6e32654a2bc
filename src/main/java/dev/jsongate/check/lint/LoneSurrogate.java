package dev.jsongate.check.lint;

import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.Surrogates;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;

final class LoneSurrogate implements LintRule.OnString, LintRule.NotInSimpleJson {
  private static final Rule RULE =
      Rule.warning(
              Family.LINT,
              "lone-surrogate",
              "Half of a surrogate pair. It is not a character, so readers reject or replace it.")
          .withSample("[\"\\ud83d\"]", "[\"\\ud83d\\ude00\"]");

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public void string(JsonString string, Visit visit) {
    int lone = Surrogates.firstLone(string.value());
    if (lone >= 0) {
      visit.report(
          visit
              .finding(
                  RULE, string, "\\u" + Integer.toHexString(lone) + " is half of a surrogate pair")
              .withHelp(
                  "the text was probably cut in the middle of a character; restore the other half,"
                      + " or remove this one"));
    }
  }
}
