package dev.jsongate.check.lint;

import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.Member;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;

final class ConfusableKey implements LintRule.OnObject, LintRule.NotInSimpleJson {
  private static final Rule RULE =
      Rule.warning(
              Family.LINT,
              "confusable-key",
              "Two keys that differ only by Unicode normalisation. They look the same, but are"
                  + " different keys.")
          .withSample("{\"caf\\u00e9\": 1, \"cafe\\u0301\": 2}", "{\"caf\\u00e9\": 1}");

  /** Text below the first combining mark is normalised already. */
  private static final char FIRST_MARK = 0x300;

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public void object(JsonObject object, Visit visit) {
    if (!hasMarks(object)) {
      return;
    }
    Map<String, Member> firsts = new HashMap<>();
    for (Member member : object.members()) {
      Member first =
          firsts.putIfAbsent(Normalizer.normalize(member.name(), Normalizer.Form.NFC), member);
      if (first != null && !first.name().equals(member.name())) {
        visit.report(
            visit
                .atKey(
                    RULE,
                    member,
                    "the key "
                        + Words.quote(member.name())
                        + " looks like another key, but has different characters")
                .withHelp("keep one of them, in its composed form (NFC)")
                .withRelated(visit.span(first.key()), "the other key is here"));
      }
    }
  }

  private static boolean hasMarks(JsonObject object) {
    for (Member member : object.members()) {
      for (int i = 0; i < member.name().length(); i++) {
        if (member.name().charAt(i) >= FIRST_MARK) {
          return true;
        }
      }
    }
    return false;
  }
}
