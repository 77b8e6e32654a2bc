package dev.jsongate.check.example;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.check.example.http.HttpHeads;
import dev.jsongate.document.parse.Parser;
import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.document.parse.common.PlaceholderForms;
import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.document.parse.common.Unknowns;
import dev.jsongate.document.tree.MarkupFormat;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses an example, and replaces help that suits a file by help that suits a page.
 *
 * @param expansions where the body of a command has variables; null for a block
 */
record ExampleParser(
    Source source, Syntax syntax, MarkupFormat format, @Nullable BitSet expansions) {
  /** Jekyll and MkDocs don't show these tags, which only protect the text between them. */
  private static final Pattern RAW_TAG = Pattern.compile("\\{%-? *+(?:end)?raw *+-?%}");

  /** What a site's generator replaces: a shortcode, a macro, or a line that includes a snippet. */
  private static final Pattern SITE_DIRECTIVE =
      Pattern.compile(
          "(?m)\\{\\{[<%].{0,400}?[>%]}}|\\{@\\w.{0,400}?}|\\[!(?:code|include|INCLUDE).{0,400}?]|^["
              + " \\t]*+(?:@@?(?:snip|include|import|code)\\b|<<< |!include|!INCLUDE|:::|\\.\\."
              + " [\\w-]++::).*");

  Parsed parse(Marker marker, Limits limits) {
    Parsed parsed = parseAs(syntax, marker.partial(), limits);
    if (parsed.errors().isEmpty()) {
      return parsed;
    }
    Finding cause = singleCause(parsed.errors(), marker, limits);
    if (cause != null) {
      return Parsed.failed(cause);
    }
    boolean validAsPartial = !marker.partial() && parseAs(syntax, true, limits).errors().isEmpty();
    return parsed.withErrors(error -> withHelpForPage(error, marker, validAsPartial));
  }

  /** The one finding that replaces all errors, if they have a common cause. */
  private @Nullable Finding singleCause(List<Finding> errors, Marker marker, Limits limits) {
    Finding directive = directiveAmong(errors);
    if (directive != null) {
      return directive;
    }
    if (expansions == null) {
      return new WrongTags(this, marker.partial(), errors, limits).find();
    }
    Span first = requireNonNull(errors.get(0).span());
    if (errors.get(0).is(SyntaxRule.UNQUOTED_KEY.rule())
        && first.source().text().startsWith("\"", first.start() - 1)) {
      return errors
          .get(0)
          .withFix(null)
          .withHelp(
              "the shell removes these quotes: put the body in single quotes, or write each quote"
                  + " as \\\"");
    }
    return HttpHeads.syntaxOf("", source.text()) != null
        ? null
        : errors.get(0).withFix(null).withHelp("send JSON, or correct the Content-Type header");
  }

  private @Nullable Finding directiveAmong(List<Finding> errors) {
    NavigableSet<Integer> starts = new TreeSet<>();
    errors.forEach(error -> starts.add(requireNonNull(error.span()).start()));
    return SITE_DIRECTIVE
        .matcher(source.text())
        .results()
        .map(directive -> source.span(directive.start(), directive.end()))
        .filter(directive -> !starts.subSet(directive.start(), directive.end()).isEmpty())
        .findFirst()
        .map(
            directive ->
                SyntaxRule.TEMPLATE_PLACEHOLDER.at(
                    directive,
                    "this is a directive of the site's generator, not JSON",
                    putMarker("skip")))
        .orElse(null);
  }

  Parsed parseAs(Syntax other, boolean partial, Limits limits) {
    Source text = partial && other.isJsonFamily() ? onlyJson() : source;
    PlaceholderForms forms = partial ? PlaceholderForms.EXAMPLE : PlaceholderForms.NONE;
    return Parser.parse(
        other, text, limits, new Unknowns(forms, requireNonNullElse(expansions, new BitSet())));
  }

  private Source onlyJson() {
    String blanked =
        RAW_TAG
            .matcher(HttpHeads.blank(source))
            .replaceAll(tag -> " ".repeat(tag.group().length()));
    return blanked.equals(source.text()) ? source : source.withText(blanked);
  }

  private Finding withHelpForPage(Finding error, Marker marker, boolean validAsPartial) {
    if (error.is(SyntaxRule.EMPTY_FILE.rule())) {
      return error.withHelp("fill the block, or remove it");
    }
    if (error.is(SyntaxRule.HTML.rule())) {
      return error.withHelp("tag the block html or xml");
    }
    if (error.is(SyntaxRule.TEMPLATE_PLACEHOLDER.rule()) && !validAsPartial) {
      return error.withHelp("if the example is a template, " + putMarker("skip"));
    }
    if (marker.partial()) {
      return error;
    }
    String ifAbbreviated = "if the example is abbreviated on purpose, " + putMarker("partial");
    if (error.is(SyntaxRule.COMMENT.rule())) {
      return error.withHelp(
          "remove the comment"
              + (expansions == null ? ", or tag the block jsonc; " : "; ")
              + ifAbbreviated);
    }
    boolean hasEllipsis = source.text().contains("...") || source.text().contains("…");
    boolean abbreviated =
        error.is(SyntaxRule.ELLIPSIS.rule())
            || (validAsPartial && (hasEllipsis || error.fix() == null));
    return abbreviated ? error.withHelp(ifAbbreviated).withFix(null) : error;
  }

  String putMarker(String word) {
    return "put " + format.marker(word) + " on the line before the block";
  }
}
