package dev.jsongate.check.lint;

import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.YamlDetails.Unmerged;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;
import java.util.HashMap;
import java.util.Map;

final class DuplicateKey implements LintRule.OnYaml, LintRule.OnObject, LintRule.NotInSimpleJson {
  private static final Rule RULE =
      Rule.error(
              Family.LINT,
              "duplicate-key",
              "A key that appears twice in one object, also when the two differ only in escapes."
                  + " Parsers disagree on which value to use.")
          .withSample("{\"port\": 80, \"port\": 8080}", "{\"port\": 8080}");

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public void yaml(Document document, Visit visit) {
    for (Unmerged part : document.yaml().unmerged()) {
      // The documents of a stream that is read as one array share their details.
      int start = part.mapping().member(0).start();
      if (document.root().start() <= start && start < document.root().end()) {
        report(part.mapping(), part.pointer(), visit);
      }
    }
  }

  @Override
  public void object(JsonObject object, Visit visit) {
    if (object.hasDuplicates()) {
      report(object, visit.pointer(), visit);
    }
  }

  private static void report(JsonObject object, String pointer, Visit visit) {
    Map<String, Member> firsts = new HashMap<>();
    for (Member member : object.members()) {
      Member first = firsts.putIfAbsent(member.name(), member);
      if (first != null) {
        visit.report(
            RULE.at(
                    visit.span(member.key()),
                    "the key " + Words.quote(member.name()) + " appears twice in this object")
                .withPointer(Pointers.child(pointer, member.name()))
                .withHelp(help(member, visit))
                .withRelated(visit.span(first.key()), "it first appears here"));
      }
    }
  }

  private static String help(Member member, Visit visit) {
    return visit.span(member.key()).text().equals("<<")
        ? "use one << with a list, as in <<: [*first, *second], where the first has priority"
        : "remove or rename one of them; most parsers keep only the last";
  }
}
