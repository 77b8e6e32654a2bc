package dev.jsongate.check.format;

import dev.jsongate.document.tree.Comment;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.Doubles;
import dev.jsongate.document.tree.JsonNumber;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.JsonWriter;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Surrogates;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The JSON Canonicalization Scheme of RFC 8785. It refuses whatever it could only write with a
 * loss.
 */
final class Jcs {
  static final Rule UNREPRESENTABLE =
      Rule.error(
          Family.FORMAT,
          "jcs",
          "Something that the `jcs` style can't write without losing it: a duplicate key, a lone"
              + " surrogate, a comment, or a number whose value would change.");

  private final Document document;
  private final boolean round;
  private final List<Finding> findings;

  private Jcs(Document document, boolean round, List<Finding> findings) {
    this.document = document;
    this.round = round;
    this.findings = findings;
  }

  /** The canonical text, which is of no use if anything was added to {@code findings}. */
  static String print(Document document, boolean round, List<Finding> findings) {
    Jcs jcs = new Jcs(document, round, findings);
    for (Comment comment : document.comments()) {
      findings.add(
          UNREPRESENTABLE
              .at(
                  document.source().span(comment.start(), comment.end()),
                  "RFC 8785 has no place for this comment")
              .withHelp("remove it, or choose another style"));
    }
    return JsonWriter.compact(jcs.canonical(document.root()));
  }

  private JsonValue canonical(JsonValue value) {
    if (value instanceof JsonObject object) {
      return sorted(object);
    }

    if (value instanceof JsonString string && Surrogates.firstLone(string.value()) >= 0) {
      findings.add(
          UNREPRESENTABLE
              .at(document.span(string), "RFC 8785 doesn't allow half of a surrogate pair")
              .withHelp("restore the other half, or remove this one"));
    }
    return value instanceof JsonNumber number
        ? asDouble(number)
        : Values.mapChildren(value, this::canonical);
  }

  private JsonValue sorted(JsonObject object) {
    Map<String, Member> members = new TreeMap<>();
    for (Member member : object.members()) {
      canonical(member.key());
      if (members.put(member.name(), Member.of(member.name(), canonical(member.value()))) != null) {
        findings.add(
            UNREPRESENTABLE
                .at(
                    document.span(member.key()),
                    "RFC 8785 doesn't allow the key " + Words.quote(member.name()) + " twice")
                .withHelp("remove or rename one"));
      }
    }
    return JsonObject.of(List.copyOf(members.values()));
  }

  private JsonValue asDouble(JsonNumber number) {
    double value = Double.parseDouble(number.text());
    String shown = Values.show(number);
    if (!Double.isFinite(value)) {
      findings.add(
          UNREPRESENTABLE
              .at(
                  document.span(number),
                  "RFC 8785 can't write " + shown + ", which is not a finite 64-bit float")
              .quoting(shown)
              .withHelp("write it as a string"));
      return number;
    }
    String printed = Doubles.print(value);
    if (!round && new BigDecimal(printed).compareTo(number.decimal()) != 0) {
      findings.add(
          UNREPRESENTABLE
              .at(document.span(number), "RFC 8785 would change " + shown + " to " + printed)
              .quoting(shown)
              .quoting(printed)
              .withHelp("write it as a string, or set round to allow the change"));
    }
    return new JsonNumber(printed, 0, 0);
  }
}
