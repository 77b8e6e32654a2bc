package dev.jsongate.engine.check;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.check.lint.Linter;
import dev.jsongate.check.lint.UnsafeNumber;
import dev.jsongate.document.parse.ArrayChunk;
import dev.jsongate.document.parse.common.ResourceFilter;
import dev.jsongate.document.parse.properties.DroppedBackslash;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.document.tree.YamlDialect;
import dev.jsongate.engine.select.FileGroup;
import dev.jsongate.engine.select.SelectedFile;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.schema.model.ApiSpecification;
import dev.jsongate.source.Bytes;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Runs the lint rules that are on. */
public final class LintCheck implements FileCheck {
  private final transient Map<FileGroup, Boolean> acceptsSimpleJson = new ConcurrentHashMap<>();

  @Override
  public Scope scope() {
    return Scope.LINT;
  }

  @Override
  public boolean offersFixes() {
    return true;
  }

  @Override
  public PartCheck prepare(SelectedFile file) {
    return new FileLinter(file.group(), file.filtering().filter(), dialectOf(file));
  }

  private static YamlDialect dialectOf(SelectedFile file) {
    if (file.syntax() != Syntax.YAML) {
      return YamlDialect.UNKNOWN;
    } else if (file.isSpringConfiguration()) {
      return YamlDialect.SPRING_BOOT;
    }
    return YamlDialect.isChartValues(file.path()) ? YamlDialect.HELM : YamlDialect.UNKNOWN;
  }

  private final class FileLinter implements PartCheck {
    private final FileGroup group;
    private final @Nullable ResourceFilter filter;
    private final YamlDialect dialect;

    /** Some rules compare the records of a file, so one linter sees all its chunks. */
    private @Nullable Linter linter;

    FileLinter(FileGroup group, @Nullable ResourceFilter filter, YamlDialect dialect) {
      this.group = group;
      this.filter = filter;
      this.dialect = dialect;
    }

    @Override
    public CheckResult run(Part part) {
      CheckResult result = CheckResult.of(Scope.LINT);
      if (group.isNegativeTest()
          || (part instanceof Part.CodeBlock block && block.expectsInvalid())) {
        return result;
      }
      if (linter == null || part instanceof Part.CodeBlock) {
        linter = new Linter(group.options().rules());
      }
      if (part instanceof Part.Items items) {
        result.findings().addAll(checkItems(items.chunk(), linter));
        return result;
      }
      if (part instanceof Part.Data data && data.startsFile() && data.text().malformed() == null) {
        result.findings().addAll(linter.checkFile(data.text().source(), data.text().encoding()));
      }
      if (part instanceof Part.Data data && filter != null) {
        result.findings().addAll(filter.misspeltProperties(data.text().source()));
      }
      for (Document document : part.parsed().documents()) {
        List<Finding> found =
            document.syntax() == Syntax.PROPERTIES
                ? checkProperties(document)
                : linter.check(document, dialect);
        for (Finding finding :
            part instanceof Part.CodeBlock ? withoutPlaceholders(found, document) : found) {
          if (!isNoise(finding, part, document)) {
            result.findings().add(finding);
          }
        }
      }
      return result;
    }

    /** No program reads an example, so its long IDs and timestamps lose no digits. */
    private boolean isNoise(Finding finding, Part part, Document document) {
      return finding.is(UnsafeNumber.RULE)
          && !group.options().rules().byId().containsKey(UnsafeNumber.RULE.id())
          && (part instanceof Part.CodeBlock
              || (ApiSpecification.of(document.root()) != null
                  && Pointers.steps(requireNonNullElse(finding.pointer(), "")).stream()
                      .anyMatch(step -> step.matches("(x-)?examples?"))));
    }

    /** The other rules are about types and nesting, which the format doesn't have. */
    private List<Finding> checkProperties(Document document) {
      List<Finding> findings = DroppedBackslash.in(document);
      findings.addAll(Linter.ofDuplicateKeys(group.options().rules()).check(document));
      return findings;
    }

    /** In an example, two equal placeholders may stand for different values. */
    private static List<Finding> withoutPlaceholders(List<Finding> findings, Document example) {
      Set<Integer> starts = new HashSet<>();
      example.placeholders().forEach(at -> starts.add(example.source().span(at, at).start()));
      return findings.stream()
          .filter(finding -> finding.span() == null || !starts.contains(finding.span().start()))
          .toList();
    }

    private static List<Finding> checkItems(ArrayChunk chunk, Linter linter) {
      List<Finding> findings =
          new ArrayList<>(linter.checkItems(chunk.items(), chunk.firstIndex()));
      if (chunk.isFirst()) {
        findings.addAll(linter.checkFile(chunk.text().source(), chunk.text().encoding()));
      }
      return findings;
    }

    @Override
    public @Nullable String needsWholeArray(Span opener) {
      Rule rule = new Linter(group.options().rules()).ruleNeedingWholeArray();
      return rule == null ? null : "the rule " + rule.id();
    }

    @Override
    public boolean hasFastPath() {
      Boolean known = acceptsSimpleJson.get(group);
      return known != null
          ? known
          : acceptsSimpleJson.computeIfAbsent(
              group, key -> Linter.acceptsSimpleJson(key.options().rules()));
    }

    @Override
    public CheckResult runOnSimpleJson(Bytes content) {
      return CheckResult.of(Scope.LINT);
    }
  }
}
