package dev.jsongate.tool.docgen.describe;

import static dev.jsongate.report.Markdown.code;
import static dev.jsongate.schema.explain.Expectation.be;
import static dev.jsongate.schema.explain.Expectation.have;
import static dev.jsongate.schema.explain.Expectation.match;
import static java.util.Objects.requireNonNullElseGet;

import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.JsonWriter;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.explain.Expectation;
import dev.jsongate.schema.explain.Expectations;
import dev.jsongate.schema.extension.FormatAssertion;
import dev.jsongate.schema.extension.PatternFormat;
import dev.jsongate.schema.model.Clause;
import java.util.List;

/**
 * What one assertion says about a value, in Markdown. Unlike a finding's message, it shortens
 * nothing.
 */
final class Phrases {
  private Phrases() {}

  static Expectation of(Clause clause) {
    return switch (clause.keyword()) {
      case ENUM, CONST -> oneOf(clause.allowed());
      case UNIQUE_ITEMS -> have("unique items");
      case REQUIRED -> properties(clause.names());
      case PATTERN -> match("the pattern " + code(clause.text()));
      case FORMAT -> be("a valid " + code(clause.text()));
      case CUSTOM -> custom(clause);
      default -> requireNonNullElseGet(Expectations.ofLimit(clause), () -> asWritten(clause));
    };
  }

  private static Expectation custom(Clause clause) {
    if (clause.custom() instanceof PatternFormat format) {
      return be(
          "a valid " + code(clause.text()) + ", which matches " + code(format.pattern().source()));
    }
    return clause.custom() instanceof FormatAssertion
        ? be("a valid " + code(clause.text()))
        : asWritten(clause);
  }

  private static Expectation asWritten(Clause clause) {
    return match(code(clause.source().name() + ": " + JsonWriter.compact(clause.value())));
  }

  static Expectation oneOf(List<JsonValue> values) {
    List<String> literals = values.stream().map(Phrases::literal).toList();
    return be(
        literals.isEmpty()
            ? "absent"
            : (literals.size() > 2 ? "one of " : "") + Words.fullSeries(literals, "or"));
  }

  /** The wording is still clear after "must not". */
  static Expectation properties(List<String> names) {
    String listed = Words.fullSeries(names.stream().map(name -> code(name)).toList(), "and");
    return have(
        (names.size() == 1 ? "the property " : names.size() == 2 ? "both " : "all of ") + listed);
  }

  static String literal(JsonValue value) {
    return code(JsonWriter.compact(value));
  }
}
