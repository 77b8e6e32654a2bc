package dev.jsongate.check.lint;

import dev.jsongate.document.tree.Comment;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonNull;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;

final class BidiControl
    implements LintRule.OnDocument, LintRule.OnString, LintRule.NotInSimpleJson {
  private static final Rule RULE =
      Rule.warning(
              Family.LINT,
              "bidi-control",
              "A raw character that changes the direction of text, in a string or comment. It can"
                  + " make a file look different from how it is read.")
          .withSample("[\"user\u202Eadmin\"]", "[\"user\\u202Eadmin\"]");

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public void document(Document document, Visit visit) {
    for (Comment comment : document.comments()) {
      check(new JsonNull(comment.start(), comment.end()), visit);
    }
  }

  @Override
  public void string(JsonString string, Visit visit) {
    check(string, visit);
  }

  /** Checks the text and not the value, because an escape is visible. */
  private static void check(JsonValue place, Visit visit) {
    String text = visit.document().source().text();
    for (int i = place.start(); i < place.end(); i++) {
      char c = text.charAt(i);
      if (c >= 0x202A && (c <= 0x202E || (c >= 0x2066 && c <= 0x2069))) {
        visit.report(
            visit
                .finding(
                    RULE,
                    place,
                    Words.character(c) + " can make this text look different from how it is read")
                .withHelp("remove it, or write it as \\u" + Integer.toHexString(c)));
        return;
      }
    }
  }
}
