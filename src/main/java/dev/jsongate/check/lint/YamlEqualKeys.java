package dev.jsongate.check.lint;

import dev.jsongate.document.parse.yaml.Yaml11Scalars;
import dev.jsongate.document.tree.JsonNumber;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Values;
import dev.jsongate.document.tree.YamlDetails;
import dev.jsongate.document.tree.YamlDetails.Notation;
import dev.jsongate.document.tree.YamlDialect;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;
import java.util.HashMap;
import java.util.Map;

final class YamlEqualKeys implements LintRule.OnObject, LintRule.NotInSimpleJson {
  private static final Rule RULE =
      Rule.warning(
              Family.LINT,
              "yaml-equal-keys",
              "Two YAML keys without quotes that are the same number, boolean or null. Readers"
                  + " keep only one of them. In Spring Boot's files it is an error.")
          .withSample("a.yaml", "3.1: old\n3.10: new", "'3.1': old\n'3.10': new");

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public void object(JsonObject object, Visit visit) {
    YamlDetails details = visit.document().yaml();
    if (details.notations().isEmpty()) {
      return;
    }
    Map<String, Member> firsts = new HashMap<>();
    for (Member member : object.members()) {
      Notation key = details.notationOf(member.key());
      if (key != null && isCompared(key, visit.dialect())) {
        Member first = firsts.putIfAbsent(identityOf(member.name()), member);
        if (first != null && !first.name().equals(member.name())) {
          visit.reportRejected(finding(member, first, visit));
        }
      }
    }
  }

  /** A key such as {@code yes} has a warning of its own, which is enough unless it stops Boot. */
  private static boolean isCompared(Notation key, YamlDialect dialect) {
    return key.spelling() != null
        && key.tag() == null
        && (key.inYaml11() == null || dialect == YamlDialect.SPRING_BOOT);
  }

  /** An integer and a float are different keys. */
  private static String identityOf(String key) {
    JsonValue value = Yaml11Scalars.value(key, 0, 0);
    return value instanceof JsonNumber number && !key.contains("x") && key.matches(".*[.eE].*")
        ? "float " + Double.parseDouble(number.text())
        : Values.text(value);
  }

  private static Finding finding(Member key, Member first, Visit visit) {
    String both = Words.shorten(first.name(), 80) + " and " + Words.shorten(key.name(), 80);
    return visit
        .atKey(RULE, key, "the keys " + both + " have the same value, so they are one key in YAML")
        .withHelp("put both keys in quotes")
        .withRelated(visit.span(first.key()), "the first key is here");
  }
}
