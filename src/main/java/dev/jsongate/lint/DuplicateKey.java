package dev.jsongate.lint;

import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.Member;
import java.util.HashMap;
import java.util.Map;

final class DuplicateKey implements LintRule.OnObject {
  private static final Rule RULE =
      Rule.error(
              Family.LINT,
              "duplicate-key",
              "A key that appears twice in one object, also when the two differ only in escapes."
                  + " Readers disagree on which value counts.")
          .withSample("{\"port\": 80, \"port\": 8080}", "{\"port\": 8080}");

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public boolean acceptsSimpleJson() {
    return true;
  }

  @Override
  public void object(JsonObject object, Visit visit) {
    if (!object.hasDuplicates()) {
      return;
    }
    Map<String, Member> firsts = new HashMap<>();
    for (Member member : object.members()) {
      Member first = firsts.putIfAbsent(member.name(), member);
      if (first != null) {
        visit.report(
            visit
                .atKey(
                    RULE,
                    member,
                    "the key " + Words.quote(member.name()) + " appears twice in this object")
                .withHelp("remove or rename one; most readers keep only the last")
                .withRelated(visit.span(first.key()), "it first appears here"));
      }
    }
  }
}
