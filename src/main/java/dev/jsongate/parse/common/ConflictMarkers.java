package dev.jsongate.parse.common;

import dev.jsongate.finding.Finding;
import dev.jsongate.source.Source;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the likely cause when a library can't read a file: an unresolved merge. */
public final class ConflictMarkers {
  private static final Pattern OPENING = Pattern.compile("(?m)^<{7}( .*)?$");

  private ConflictMarkers() {}

  public static @Nullable Finding first(Source source) {
    Matcher marker = OPENING.matcher(source.text());
    if (!marker.find()) {
      return null;
    }
    return SyntaxRule.MERGE_CONFLICT
        .rule()
        .at(source.span(marker.start(), marker.end()), "a merge conflict is not resolved")
        .withHelp("keep one side, and remove the markers");
  }
}
