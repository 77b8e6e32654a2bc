package dev.jsongate.report.mask;

import dev.jsongate.document.tree.Document;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Fix;
import dev.jsongate.report.Location;
import dev.jsongate.report.Preview;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.secret.CredentialPatterns;
import dev.jsongate.report.secret.MessageMasker;
import dev.jsongate.report.secret.SecretNames;
import dev.jsongate.report.secret.Secrets;
import dev.jsongate.source.Edit;
import dev.jsongate.source.LineIndex;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the findings of one file into the form that reports show, with secrets masked. */
public final class FindingMasker {
  private static final int MAX_LINE_LENGTH = 160;
  private static final int CONTEXT = 60;
  private static final int MAX_FIX_LENGTH = 20_000;

  /** Each such diff searches another version of the text, and a page has one for each example. */
  private static final int MOST_SEARCHED_DIFFS = 10;

  private final SecretNames names;
  private final String fixCommand;
  private final boolean publishesFixes;
  private final Map<Source, Secrets> secrets = new HashMap<>();
  private int searchedDiffs;

  /** The values of {@code secretKeys} are masked in addition to the usual credentials. */
  public FindingMasker(Set<String> secretKeys, String fixCommand) {
    this(new SecretNames(secretKeys, List.of(), List.of()), fixCommand, true);
  }

  /** Unless a report {@code publishesFixes}, findings may lack their edits. */
  public FindingMasker(SecretNames names, String fixCommand, boolean publishesFixes) {
    this.names = names;
    this.fixCommand = fixCommand;
    this.publishesFixes = publishesFixes;
  }

  /** The {@code places} of the findings and the {@code documents} are all in the source. */
  public Preview preview(Source source, List<Span> places, List<Document> documents) {
    return new PreviewBuilder(source, secretsIn(source)).of(places, documents);
  }

  public ReportedFinding report(Finding finding) {
    MessageMasker texts = new MessageMasker(finding, names, this::secretsIn);
    Span span = finding.span();
    Span position = span != null && span.hasPosition() ? span : null;
    boolean showsDiff = finding.isIn(Family.FORMAT) && finding.fix() != null;
    String help = finding.help() == null ? null : texts.mask(finding.help());
    Fix.Edits fix = finding.fix() instanceof Fix.Edits edits ? edits : null;
    ReportedFinding.Remedy remedy =
        position != null && fix != null && needsRemedy(showsDiff)
            ? remedy(fix, position.source(), texts)
            : null;
    return new ReportedFinding(
        finding.rule().id(),
        finding.severity(),
        span == null ? null : Location.of(span),
        finding.pointer() == null ? null : CredentialPatterns.maskPointer(finding.pointer()),
        finding.subject() == null ? null : CredentialPatterns.mask(finding.subject()),
        texts.mask(finding.message()),
        showsDiff ? "to fix it, run " + fixCommand : help,
        finding.related().stream()
            .map(
                place ->
                    new ReportedFinding.Note(Location.of(place.span()), texts.mask(place.note())))
            .toList(),
        position == null ? null : excerpt(position, secretsIn(position.source())),
        position != null && fix != null && showsDiff
            ? diff(position.source(), fix, remedy != null)
            : List.of(),
        position != null && finding.fix() != null,
        remedy);
  }

  /**
   * A fix may replace a whole file, so searching it takes far longer than searching the lines of
   * one diff. But it takes less than searching a new version of a page for each of its examples.
   */
  private boolean needsRemedy(boolean showsDiff) {
    return publishesFixes || (showsDiff && (searchedDiffs > 0 || names.dependOnOffsets()));
  }

  /** A fix that may be published has no secret, so its diff needs no search. */
  private List<String> diff(Source source, Fix.Edits fix, boolean isPublished) {
    Edit edit = fix.edits().get(0);
    if (isPublished) {
      return MaskedDiff.of(source, edit, Span::text);
    }
    return names.dependOnOffsets() || ++searchedDiffs > MOST_SEARCHED_DIFFS
        ? List.of()
        : MaskedDiff.of(source, edit, this::starred);
  }

  private String starred(Span span) {
    return secretsIn(span.source()).starred(span.start(), span.end());
  }

  private Secrets secretsIn(Source source) {
    return secrets.computeIfAbsent(source, unused -> Secrets.in(source, names));
  }

  private static ReportedFinding.Excerpt excerpt(Span span, Secrets secrets) {
    LineIndex lines = span.source().lines();
    int line = lines.lineOf(span.start());
    int lineStart = lines.start(line);
    int lineEnd = lines.end(line);
    int start = Math.min(span.start(), lineEnd);
    int from =
        lineEnd - lineStart <= MAX_LINE_LENGTH
            ? lineStart
            : codePointBoundary(span, Math.max(lineStart, start - CONTEXT));
    int to = codePointBoundary(span, Math.min(lineEnd, from + MAX_LINE_LENGTH));
    int end = Math.min(span.end(), to);
    return new ReportedFinding.Excerpt(
        (from > lineStart ? "..." : "") + secrets.starred(from, start),
        secrets.starred(start, end),
        secrets.starred(end, to) + (to < lineEnd ? "..." : ""));
  }

  private static int codePointBoundary(Span span, int offset) {
    String text = span.source().text();
    return offset < text.length() && Character.isLowSurrogate(text.charAt(offset))
        ? offset + 1
        : offset;
  }

  /** A masked fix would damage the file, so a fix that contains a secret is not published. */
  private ReportedFinding.@Nullable Remedy remedy(
      Fix.Edits fix, Source source, MessageMasker texts) {
    List<ReportedFinding.Replacement> replacements = new ArrayList<>();
    for (Edit edit : fix.edits()) {
      if (edit.replacement().length() > MAX_FIX_LENGTH
          || secretsIn(source).overlap(edit.start(), edit.end())
          || !texts.mask(edit.replacement()).equals(edit.replacement())) {
        return null;
      }
      replacements.add(
          new ReportedFinding.Replacement(
              Location.of(source.span(edit.start(), edit.end())), edit.replacement()));
    }
    return new ReportedFinding.Remedy(texts.mask(fix.description()), replacements);
  }
}
