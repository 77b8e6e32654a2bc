package dev.jsongate.document.parse.common;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the likely cause when a library can't read a file: the markers of a merge or of Markdown.
 */
public final class ForeignMarkers {
  private static final Pattern OPENING = Pattern.compile("(?m)^<{7}( .*)?$");

  private ForeignMarkers() {}

  /**
   * The finding for such a marker. A code fence is reported under the syntax's own {@code rule}.
   */
  public static @Nullable Finding first(Source source, Rule rule) {
    if (source.text().startsWith("```")) {
      return rule.at(
              source.span(0, source.lines().end(1)), "this is the fence of a Markdown code block")
          .withHelp("remove this line and the closing fence");
    }
    Matcher marker = OPENING.matcher(source.text());
    return marker.find() ? conflictAt(source.span(marker.start(), marker.end())) : null;
  }

  public static Finding conflictAt(Span marker) {
    return SyntaxRule.MERGE_CONFLICT.at(
        marker, "a merge conflict is not resolved", "keep one side, and remove the markers");
  }
}
