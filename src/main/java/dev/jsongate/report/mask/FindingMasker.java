package dev.jsongate.report.mask;

import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Fix;
import dev.jsongate.report.Location;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.source.Edit;
import dev.jsongate.source.LineIndex;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes the findings of one file ready to be shown. */
public final class FindingMasker {
  private static final int LONGEST_LINE = 160;
  private static final int CONTEXT = 60;
  private static final int LONGEST_FIX = 20_000;
  private static final String MASK = "***";

  private final Set<String> secretKeys;
  private final String fixCommand;
  private final Map<Source, Secrets> secrets = new HashMap<>();

  /**
   * The values of {@code secretKeys} are masked, beside those of keys that look like credentials.
   */
  public FindingMasker(Set<String> secretKeys, String fixCommand) {
    this.secretKeys = secretKeys;
    this.fixCommand = fixCommand;
  }

  public ReportedFinding report(Finding finding) {
    Span span = finding.span();
    List<ReportedFinding.Note> related =
        finding.related().stream()
            .map(place -> new ReportedFinding.Note(Location.of(place.span()), place.note()))
            .toList();
    boolean showsDiff = finding.isIn(Family.FORMAT) && finding.fix() != null;
    String help = showsDiff ? "to fix it, run " + fixCommand : finding.help();
    if (span == null || !span.hasPosition()) {
      return new ReportedFinding(
          finding.rule().id(),
          finding.severity(),
          span == null ? null : Location.of(span),
          finding.pointer(),
          finding.subject(),
          finding.message(),
          help,
          related,
          null,
          List.of(),
          false,
          null);
    }
    Secrets hidden = secretsAround(span);
    List<String> diff =
        showsDiff && finding.fix() instanceof Fix.Edits fix
            ? MaskedDiff.of(span.source(), fix.edits().get(0), hidden, secretKeys)
            : List.of();
    return new ReportedFinding(
        finding.rule().id(),
        finding.severity(),
        Location.of(span),
        finding.pointer(),
        finding.subject(),
        masked(finding.message(), finding, span, hidden),
        help == null ? null : masked(help, finding, span, hidden),
        related,
        excerpt(span, hidden),
        diff,
        finding.fix() != null,
        finding.fix() instanceof Fix.Edits fix ? remedy(fix, span.source(), hidden) : null);
  }

  private Secrets secretsAround(Span span) {
    return secrets.computeIfAbsent(span.source(), source -> Secrets.in(source, secretKeys));
  }

  private boolean isSecret(Span span) {
    return secretsAround(span).touch(span.start(), span.end() + 1);
  }

  private boolean quotesSecret(Finding finding, Span span) {
    return isSecret(span)
        || finding.related().stream().anyMatch(place -> place.isQuoted() && isSecret(place.span()));
  }

  private String masked(String text, Finding finding, Span span, Secrets secrets) {
    if (!quotesSecret(finding, span)) {
      return text;
    }
    String result = text;
    for (String part : finding.quoted()) {
      result = withoutWord(result, part);
    }
    // A library's message may quote any token, and a broken string's parts may be taken for keys.
    for (String word :
        finding.isIn(Family.SYNTAX)
            ? secrets.wordsAround(span.start(), span.end() + 1)
            : List.<String>of()) {
      result = withoutWord(result, word);
    }
    return result;
  }

  private static String withoutWord(String text, String word) {
    return text.replaceAll(
        "(?<![\\p{L}\\p{N}])" + Pattern.quote(word) + "(?![\\p{L}\\p{N}])", MASK);
  }

  private static ReportedFinding.Excerpt excerpt(Span span, Secrets secrets) {
    LineIndex lines = span.source().lines();
    int line = lines.lineOf(span.start());
    int lineStart = lines.start(line);
    int lineEnd = lines.end(line);
    int start = Math.min(span.start(), lineEnd);
    int from =
        lineEnd - lineStart <= LONGEST_LINE
            ? lineStart
            : boundary(span, Math.max(lineStart, start - CONTEXT));
    int to = boundary(span, Math.min(lineEnd, from + LONGEST_LINE));
    int end = Math.min(span.end(), to);
    return new ReportedFinding.Excerpt(
        (from > lineStart ? "..." : "") + secrets.masked(from, start),
        secrets.masked(start, end),
        secrets.masked(end, to) + (to < lineEnd ? "..." : ""));
  }

  private static int boundary(Span span, int offset) {
    String text = span.source().text();
    return offset < text.length() && Character.isLowSurrogate(text.charAt(offset))
        ? offset + 1
        : offset;
  }

  private static ReportedFinding.@Nullable Remedy remedy(
      Fix.Edits fix, Source source, Secrets secrets) {
    List<ReportedFinding.Replacement> replacements = new ArrayList<>();
    for (Edit edit : fix.edits()) {
      if (edit.replacement().length() > LONGEST_FIX || secrets.touch(edit.start(), edit.end())) {
        return null;
      }
      replacements.add(
          new ReportedFinding.Replacement(
              Location.of(source.span(edit.start(), edit.end())), edit.replacement()));
    }
    return new ReportedFinding.Remedy(fix.description(), replacements);
  }
}
