package dev.jsongate.lint;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.RuleSettings;
import dev.jsongate.source.Encoding;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import dev.jsongate.syntax.Document;
import dev.jsongate.syntax.JsonArray;
import dev.jsongate.syntax.JsonNumber;
import dev.jsongate.syntax.JsonObject;
import dev.jsongate.syntax.JsonString;
import dev.jsongate.syntax.JsonValue;
import dev.jsongate.syntax.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Runs the rules that are on over one file. */
public final class Linter {
  private final RuleSettings settings;
  private final Consumer<Finding> findings;
  private final List<LintRule> rules = new ArrayList<>();

  public Linter(RuleSettings settings, Consumer<Finding> findings) {
    this.settings = settings;
    this.findings = settings.applyingTo(findings);
    for (LintRule rule : newRules()) {
      if (settings.isOn(rule.rule())) {
        rules.add(rule);
      }
    }
  }

  public static List<Rule> rules() {
    return newRules().stream().map(LintRule::rule).toList();
  }

  private static List<LintRule> newRules() {
    return List.of(
        new DuplicateKey(),
        new UnsafeNumber(),
        new LoneSurrogate(),
        new BidiControl(),
        new ConfusableKey(),
        new FileEncoding(),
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

  public void checkFile(Source source, Encoding encoding) {
    for (LintRule rule : rules) {
      rule.file(source, encoding, findings);
    }
  }

  public void check(Document document) {
    Visit visit = new Visit(document, settings, findings);
    for (LintRule rule : rules) {
      rule.document(document, visit);
    }
    walk(document.root(), visit);
  }

  private void walk(JsonValue value, Visit visit) {
    if (value instanceof JsonString string) {
      for (LintRule rule : rules) {
        rule.string(string, visit);
        rule.stringValue(string, visit);
      }
    } else if (value instanceof JsonNumber number) {
      for (LintRule rule : rules) {
        rule.number(number, visit);
      }
    } else if (value instanceof JsonObject object && !isAlias(visit)) {
      object(object, visit);
    } else if (value instanceof JsonArray array && !isAlias(visit)) {
      array(array, visit);
    }
  }

  /** What a YAML alias brings in was checked where it is written. */
  private static boolean isAlias(Visit visit) {
    Map<String, Span> aliases = visit.document().aliases();
    return !aliases.isEmpty() && aliases.containsKey(visit.pointer());
  }

  private void object(JsonObject object, Visit visit) {
    for (LintRule rule : rules) {
      rule.object(object, visit);
    }
    for (Member member : object.members()) {
      visit.enter(member.name());
      JsonString key = member.key();
      for (LintRule rule : rules) {
        rule.string(key, visit);
        rule.member(member, visit);
      }
      walk(member.value(), visit);
      visit.leave();
    }
  }

  private void array(JsonArray array, Visit visit) {
    for (LintRule rule : rules) {
      rule.array(array, visit);
    }
    for (int i = 0; i < array.items().size(); i++) {
      visit.enter(i);
      walk(array.items().get(i), visit);
      visit.leave();
    }
  }
}
