package dev.jsongate.check.lint;

import dev.jsongate.document.tree.JsonNumber;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.document.tree.YamlDetails;
import dev.jsongate.document.tree.YamlDetails.Notation;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import java.util.Collections;
import java.util.Set;

final class YamlTrailingZero
    implements LintRule.OnNumber, LintRule.OnObject, LintRule.NotInSimpleJson {
  private static final Rule RULE =
      Rule.warning(
              Family.LINT,
              "yaml-trailing-zero",
              "A version such as `3.10` without quotes, as a YAML key or under a key that names a"
                  + " version. It is read as the number 3.1.")
          .withSample("a.yaml", "python-version: 3.10", "python-version: '3.10'");

  private static final Set<String> VERSION_WORDS = Set.of("version", "versions", "ver");

  /** The keys of image tags, and those of build matrices. */
  private static final Set<String> VERSION_ENDINGS =
      Set.of(
          "tag release python go golang node nodejs ruby php perl rust scala kotlin elixir julia"
              .split(" ", -1));

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public void number(JsonNumber number, Visit visit) {
    if (visit.document().syntax() == Syntax.YAML && losesZero(number.text()) && isVersion(visit)) {
      visit.report(explained(visit.finding(RULE, number, ""), number.text()));
    }
  }

  private static boolean isVersion(Visit visit) {
    String key = visit.nearestKey();
    return !Collections.disjoint(KeyWords.of(key), VERSION_WORDS)
        || VERSION_ENDINGS.contains(KeyWords.last(key))
        || visit.pointer().matches("(?i).*[/._-]versions?/[^/]*");
  }

  @Override
  public void object(JsonObject object, Visit visit) {
    YamlDetails details = visit.document().yaml();
    for (int i = 0; i < object.size() && !details.notations().isEmpty(); i++) {
      Member member = object.member(i);
      Notation key = losesZero(member.name()) ? details.notationOf(member.key()) : null;
      // A key that becomes equal to another one has a finding for that.
      if (key != null
          && key.spelling() != null
          && !hasPlainKey(object, asRead(member.name()), details)) {
        visit.report(explained(visit.atKey(RULE, member, ""), member.name()).withSubject("key"));
      }
    }
  }

  private static boolean hasPlainKey(JsonObject object, String name, YamlDetails details) {
    Member member = object.member(name);
    return member != null && details.notationOf(member.key()) != null;
  }

  /** The version 1.0 is printed as 1.0 or as 1, which mean the same. */
  private static boolean losesZero(String text) {
    return text.endsWith("0")
        && text.indexOf('.') > 0
        && text.matches("(0|[1-9]\\d{0,5})\\.\\d{2,9}");
  }

  private static String asRead(String version) {
    return Double.toString(Double.parseDouble(version));
  }

  private static Finding explained(Finding finding, String version) {
    return finding
        .withMessage(version + " is read as the number " + asRead(version))
        .quoting(version)
        .quoting(asRead(version))
        .withHelp("put it in quotes, so that it keeps its last zero");
  }
}
