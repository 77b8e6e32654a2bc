package dev.jsongate.engine.check;

import dev.jsongate.check.format.EditorConfigs;
import dev.jsongate.check.format.FormatCheck;
import dev.jsongate.check.format.ResolvedFormat;
import dev.jsongate.document.parse.ArrayChunk;
import dev.jsongate.document.tree.Document;
import dev.jsongate.engine.select.SelectedFile;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Words;
import dev.jsongate.source.Bytes;
import dev.jsongate.source.SafeFiles;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that JSON files and examples are formatted in their style. */
public final class StyleCheck implements FileCheck {
  private final EditorConfigs editorConfigs = new EditorConfigs();
  private final Limits limits;
  private final boolean needsConfiguredStyle;

  /**
   * If it {@code needsConfiguredStyle}, it skips the files that have none. Otherwise those get the
   * default style.
   */
  public StyleCheck(Limits limits, boolean needsConfiguredStyle) {
    this.limits = limits;
    this.needsConfiguredStyle = needsConfiguredStyle;
  }

  @Override
  public Scope scope() {
    return Scope.FORMAT;
  }

  @Override
  public boolean offersFixes() {
    return true;
  }

  @Override
  public @Nullable PartCheck prepare(SelectedFile file) {
    if (file.sets().isEmpty()
        || (file.markup() == null && !file.syntax().isJsonFamily())
        || (needsConfiguredStyle && file.options().format().style() == null)) {
      return null;
    }
    return file.group().isNegativeTest()
        ? part -> CheckResult.of(Scope.FORMAT)
        : new FileFormatter(file.path(), formatOf(file), limits);
  }

  private ResolvedFormat formatOf(SelectedFile file) {
    try {
      // What .editorconfig says about a page is meant for its prose. Its examples look like the
      // JSON beside it.
      Path path = file.markup() == null ? file.path() : file.path().resolveSibling("example.json");
      return file.options().format().or(editorConfigs.of(path)).resolve();
    } catch (IOException e) {
      throw new FindingException(
          ConfigRules.UNREADABLE.at(
              Span.wholeFile(file.path()),
              "an .editorconfig for this file can't be read: " + SafeFiles.reason(e)));
    }
  }

  private static final class FileFormatter implements PartCheck {
    private final Path file;
    private final ResolvedFormat format;
    private final Limits limits;

    /**
     * The format of the next chunk. It is null once a difference is reported, since a file gets one
     * such finding.
     */
    private @Nullable ResolvedFormat remaining;

    FileFormatter(Path file, ResolvedFormat format, Limits limits) {
      this.file = file;
      this.format = format;
      this.limits = limits;
      this.remaining = format;
    }

    @Override
    public CheckResult run(Part part) {
      CheckResult result = CheckResult.of(Scope.FORMAT);
      if (!part.parsed().errors().isEmpty()) {
        remaining = null;
      } else if (part instanceof Part.Data data && remaining != null) {
        result.findings().addAll(checkData(data, remaining));
      } else if (part instanceof Part.Items items && remaining != null) {
        result.findings().addAll(checkItems(items.chunk(), remaining));
      } else if (part instanceof Part.CodeBlock block && block.rewritable() != null) {
        result
            .findings()
            .addAll(block.rewritable().checkStyle(block.parsed().documents(), format, limits));
      }
      return result;
    }

    private List<Finding> checkData(Part.Data data, ResolvedFormat wanted) {
      Source source = data.text().source();
      List<Document> documents = data.parsed().asWritten();
      if (documents == null) {
        return List.of();
      }
      return afterChunk(
          FormatCheck.check(source, data.text().encoding(), documents, wanted), source, wanted);
    }

    private List<Finding> checkItems(ArrayChunk chunk, ResolvedFormat wanted) {
      return afterChunk(FormatCheck.checkItems(chunk, wanted), chunk.text().source(), wanted);
    }

    /** Notes what the findings of a chunk mean for the next chunk. */
    private List<Finding> afterChunk(List<Finding> findings, Source source, ResolvedFormat wanted) {
      remaining =
          !findings.isEmpty() && findings.get(0).fix() != null
              ? null
              : wanted.keepingLineEndingOf(source.text());
      return findings;
    }

    @Override
    public @Nullable String needsWholeArray(Span opener) {
      return FormatCheck.canCheckItems(format)
          ? null
          : "the rule format/style with the style " + Words.of(format.style());
    }

    @Override
    public boolean hasFastPath() {
      return FormatCheck.hasFastPath(format);
    }

    @Override
    public @Nullable CheckResult runOnSimpleJson(Bytes content) {
      return FormatCheck.isFormatted(file, content, format) ? CheckResult.of(Scope.FORMAT) : null;
    }
  }
}
