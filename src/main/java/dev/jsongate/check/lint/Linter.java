package dev.jsongate.check.lint;

import dev.jsongate.document.parse.json.SimpleJsonScanner;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.YamlDialect;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.RuleSettings;
import dev.jsongate.source.Encoding;
import dev.jsongate.source.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the enabled rules on one file. */
public final class Linter {
  private final RuleSettings settings;

  private final List<LintRule> rules = new ArrayList<>();

  private final Walker walker;

  public Linter(RuleSettings settings) {
    this(newRules(), settings);
  }

  /** For a goal that works on values, because a duplicate key makes a value ambiguous. */
  public static Linter ofDuplicateKeys(RuleSettings settings) {
    return new Linter(List.of(new DuplicateKey()), settings);
  }

  private Linter(List<LintRule> candidates, RuleSettings settings) {
    this.settings = settings;

    for (LintRule rule : candidates) {
      if (settings.isOn(rule.rule())) {
        rules.add(rule);
      }
    }
    this.walker = new Walker(rules);
  }

  public static List<Rule> rules() {
    return newRules().stream().map(LintRule::rule).toList();
  }

  /** Whether none of the rules that are on can find anything in {@link SimpleJsonScanner}. */
  public static boolean acceptsSimpleJson(RuleSettings settings) {
    for (LintRule rule : newRules()) {
      if (settings.isOn(rule.rule()) && !(rule instanceof LintRule.NotInSimpleJson)) {
        return false;
      }
    }
    return true;
  }

  private static List<LintRule> newRules() {
    return List.of(
        new DuplicateKey(),
        new UnsafeNumber(),
        new LoneSurrogate(),
        new BidiControl(),
        new ConfusableKey(),
        new FileEncoding(),
        new YamlVersionDifference(),
        YamlQuirkRule.YAML_TAB,
        YamlQuirkRule.YAML_INVISIBLE_CHARACTER,
        YamlQuirkRule.YAML_INVALID,
        YamlQuirkRule.YAML_UNPORTABLE,
        YamlQuirkRule.YAML_MISSING_VALUE,
        YamlQuirkRule.YAML_DASH,
        new YamlEqualKeys(),
        new YamlTrailingZero(),
        new KeyCase(),
        new MaxDepth(),
        new DateFormat(),
        new UnixTime(),
        new MoneyAsFloat(),
        new BooleanAsString(),
        new NumberAsString(),
        new InconsistentType(),
        new NullList(),
        new TopLevelArray(),
        new EmptyKey(),
        new NumericKey(),
        new SortedKeys());
  }

  public List<Finding> checkFile(Source source, Encoding encoding) {
    List<Finding> findings = new ArrayList<>(0);
    for (LintRule rule : rules) {
      if (rule instanceof LintRule.OnFile onFile) {
        findings.addAll(onFile.file(source, encoding));
      }
    }
    return findings;
  }

  public List<Finding> check(Document document) {
    return check(document, YamlDialect.UNKNOWN);
  }

  /** Checks a document of a file whose name or place shows which program reads it. */
  public List<Finding> check(Document document, YamlDialect ofFile) {
    Visit visit = new Visit(document, settings, ofFile.of(document), -1);
    walker.walk(document, visit);
    return visit.findings();
  }

  /** The first rule that is on and needs all items of a large root array at once. */
  public @Nullable Rule ruleNeedingWholeArray() {
    for (LintRule rule : rules) {
      if (rule.needsWholeArray(settings)) {
        return rule.rule();
      }
    }
    return null;
  }

  /**
   * Checks a chunk of a large root array. Only the first chunk has findings about the array itself.
   */
  public List<Finding> checkItems(Document items, int firstIndex) {
    Visit visit = new Visit(items, settings, YamlDialect.UNKNOWN, firstIndex);
    walker.walk(items, visit);
    visit.findings().removeIf(finding -> firstIndex > 0 && "".equals(finding.pointer()));
    return visit.findings();
  }
}
