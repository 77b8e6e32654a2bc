package dev.jsongate.document.parse;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.parse.common.PlaceholderForms;
import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.document.parse.common.Unknowns;
import dev.jsongate.document.tree.Chars;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Words;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Replaces the syntax errors that a template causes by one finding that names the cause. */
final class TemplateErrors {
  /**
   * A condition, loop, assignment or comment in Go, Mustache, Jinja, ERB, FreeMarker or Velocity.
   * After a dollar sign, the braces hold an expression of a CI workflow.
   */
  static final Pattern STATEMENT =
      Pattern.compile(
          String.join(
              "|",
              "(?<!\\$)\\{\\{[-~]?+ *+(?:[#/^!>]|\\$\\w++ *+:?=|(?:else|end)(?=[ }])"
                  + "|(?:if|range|with|define|block|include|template|toYaml)[ (]++(?![|}]))"
                  + ".{0,400}?}}",
              "\\{\\{-?+ *+/\\*(?s:.{0,4000}?)\\*/ *+-?}}",
              "\\{%.{0,400}?%}",
              "<%(?!=).{0,400}?%>",
              "</?#[a-z].{0,400}?>",
              "#(?:if|elseif|foreach|set) ?\\( *+!?\\$.*"));

  private static final int LONGEST_QUOTE = 60;

  private final Source source;
  private final Syntax syntax;
  private final List<Finding> errors;

  private TemplateErrors(Source source, Syntax syntax, List<Finding> errors) {
    this.source = source;
    this.syntax = syntax;
    this.errors = errors;
  }

  /**
   * The errors to report for a text.
   *
   * @param errorsOf reads a changed text of the same length
   */
  static List<Finding> explain(
      Source source,
      Syntax syntax,
      List<Finding> errors,
      Function<String, List<Finding>> errorsOf) {
    if (!errors.stream().allMatch(error -> error.isIn(Family.SYNTAX))) {
      return errors;
    }
    TemplateErrors explainer = new TemplateErrors(source, syntax, errors);
    Finding cause = syntax.isJsonFamily() ? explainer.inJson() : explainer.byMasking(errorsOf);
    return cause == null ? errors : List.of(cause);
  }

  /** The JSON reader names placeholders itself, and reports an error inside each statement. */
  private @Nullable Finding inJson() {
    Matcher statement = STATEMENT.matcher(source.text());
    int[] starts = errors.stream().mapToInt(TemplateErrors::startOf).sorted().toArray();
    int next = 0;
    while (statement.find()) {
      Span span = span(statement);
      while (next < starts.length && starts[next] < span.start()) {
        next++;
      }
      if (next < starts.length && starts[next] < span.end() && !isInJsonString(statement.start())) {
        return statementFinding(span);
      }
    }
    return null;
  }

  private boolean isInJsonString(int offset) {
    boolean inside = false;
    for (int i = source.lines().start(source.lines().lineOf(offset)); i < offset; i++) {
      inside ^= source.text().charAt(i) == '"';
      i += source.text().charAt(i) == '\\' ? 1 : 0;
    }
    return inside;
  }

  /** A template's tag is the cause if the first error goes away when the tags are hidden. */
  private @Nullable Finding byMasking(Function<String, List<Finding>> errorsOf) {
    Span error = requireNonNull(errors.get(0).span());
    List<Span> statements = upToLineOf(error, STATEMENT);
    List<Span> placeholders = upToLineOf(error, PlaceholderForms.EXAMPLE.pattern());
    if (statements.isEmpty() && placeholders.isEmpty()) {
      return null;
    }
    String withoutStatements =
        STATEMENT.matcher(source.text()).replaceAll(tag -> Chars.blanked(tag.group()));
    if (!statements.isEmpty() && movesOn(error, errorsOf.apply(withoutStatements))) {
      return statementFinding(statements.get(0));
    }
    String masked =
        PlaceholderMask.mask(withoutStatements, syntax, Unknowns.of(PlaceholderForms.EXAMPLE));
    if (!movesOn(error, errorsOf.apply(masked))) {
      return null;
    }
    // A statement on an earlier line has caused no error, so it may be text in a string.
    return statements.stream()
        .filter(span -> span.to().line() == error.from().line() || placeholders.isEmpty())
        .findFirst()
        .map(this::statementFinding)
        .orElseGet(() -> placeholderFinding(nearest(placeholders, error)));
  }

  private static boolean movesOn(Span error, List<Finding> remaining) {
    return remaining.isEmpty()
        || requireNonNull(remaining.get(0).span()).from().line() > error.from().line();
  }

  private List<Span> upToLineOf(Span error, Pattern pattern) {
    List<Span> found = new ArrayList<>();
    Matcher matcher = pattern.matcher(source.text());
    while (matcher.find() && span(matcher).from().line() <= error.from().line()) {
      found.add(span(matcher));
    }
    return found;
  }

  private static Span nearest(List<Span> placeholders, Span error) {
    return placeholders.stream()
        .filter(span -> span.from().line() == error.from().line() && span.end() >= error.start())
        .findFirst()
        .orElse(placeholders.get(placeholders.size() - 1));
  }

  private Finding statementFinding(Span span) {
    return finding(span, "is a statement of a template, so this is not " + syntaxName() + " yet")
        .withHelp("exclude the template, and check the file that it generates");
  }

  private Finding placeholderFinding(Span span) {
    return finding(span, "is a template placeholder, not " + syntaxName())
        .withHelp(PlaceholderForms.helpFor(span.text()));
  }

  private static Finding finding(Span span, String predicate) {
    String quoted = Words.shorten(span.text().lines().findFirst().orElse(""), LONGEST_QUOTE);
    return SyntaxRule.TEMPLATE_PLACEHOLDER
        .rule()
        .at(span, quoted + " " + predicate)
        .quoting(quoted);
  }

  private String syntaxName() {
    return syntax.isJsonFamily() ? "JSON" : syntax.name();
  }

  private Span span(MatchResult match) {
    return source.span(match.start(), match.end());
  }

  private static int startOf(Finding error) {
    return requireNonNull(error.span()).start();
  }
}
