package dev.jsongate.schema.lint;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Rule;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.Validator;
import dev.jsongate.schema.evaluate.Patterns;
import dev.jsongate.schema.model.SchemaRules;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Runs the schema lint rules that are on. It is thread-safe, so that files can be checked in
 * parallel.
 */
public final class SchemaLinter {

  private static final List<SchemaLintRule> RULES =
      List.of(
          new UnknownKeyword(),
          new UnknownFormat(),
          new ForeignPattern(),
          new IgnoredKeyword(),
          new UnsatisfiableBounds(),
          new ForbiddenRequired(),
          new AcceptsNothing(),
          new IneffectiveNullable(),
          new InvalidEnumValue(),
          new InvalidDefault(),
          new InvalidExamples(),
          new MissingDraft(),
          new MissingDescription());
  private static final List<CrossFileRule> CROSS_FILE_RULES =
      List.of(new DuplicateId(), new UndeclaredRequired(), new UnusedDefinition());

  private final LintContext context;
  private final Predicate<Rule> isOn;
  private final List<SchemaLintRule> active;

  public SchemaLinter(
      SchemaLoader loader, Validator validator, Predicate<Rule> isOn, Limits limits) {
    this.context =
        new LintContext(loader, validator, new KnownKeywords(loader.options().keywords()), limits);
    this.isOn = isOn;
    this.active = RULES.stream().filter(rule -> isOn.test(rule.rule())).toList();
  }

  public static List<Rule> rules() {
    List<Rule> rules = new ArrayList<>(SchemaRules.all());
    for (SchemaLintRule rule : RULES) {
      rules.add(rule.rule());
    }
    for (CrossFileRule rule : CROSS_FILE_RULES) {
      rules.add(rule.rule());
    }
    return rules;
  }

  /** For the sample of a rule: a description that has this schema. */
  static String inDescription(String schema) {
    return "openapi: 3.1.0\ninfo: {title: T, version: '1'}\ncomponents: {schemas: {A: "
        + schema
        + "}}";
  }

  /** Runs every rule on the calling thread. */
  public static List<Finding> check(
      List<Subschema> all,
      SchemaLoader loader,
      Validator validator,
      Predicate<Rule> isOn,
      Limits limits) {
    SchemaLinter linter = new SchemaLinter(loader, validator, isOn, limits);
    return Stream.concat(linter.checkEach(all).stream(), linter.checkTogether(all).stream())
        .toList();
  }

  /** Runs the rules that check one subschema at a time. */
  public List<Finding> checkEach(List<Subschema> schemas) {
    List<Finding> findings = new ArrayList<>();
    for (Subschema schema : schemas) {
      if (schema.node() instanceof JsonObject written) {
        runRules(schema, written, findings);
      }
    }
    return findings;
  }

  private void runRules(Subschema schema, JsonObject written, List<Finding> findings) {
    for (int i = 0; i < active.size(); i++) {
      List<Finding> found = run(active.get(i), schema, written);
      if (!found.isEmpty()) {
        findings.addAll(found);
      }
    }
  }

  /**
   * For a schema that is not linted otherwise: finds only the patterns that don't check what their
   * authors meant.
   */
  public static List<Finding> checkPatterns(Subschema schema) {
    return ForeignPattern.findIn(schema).stream()
        .map(finding -> withPointer(finding, schema))
        .toList();
  }

  /** Runs the rules that need the subschemas of all files. */
  public List<Finding> checkTogether(List<Subschema> all) {
    List<Finding> found = new ArrayList<>();
    for (CrossFileRule rule : CROSS_FILE_RULES) {
      found.addAll(isOn.test(rule.rule()) ? rule.check(all) : List.of());
    }
    IdentityHashMap<Source, Subschema> bySource = new IdentityHashMap<>();
    for (Subschema schema : found.isEmpty() ? List.<Subschema>of() : all) {
      bySource.putIfAbsent(schema.span().source(), schema);
    }
    return found.stream()
        .map(
            finding ->
                withPointer(
                    finding, requireNonNull(bySource.get(requireNonNull(finding.span()).source()))))
        .toList();
  }

  private List<Finding> run(SchemaLintRule rule, Subschema schema, JsonObject written) {
    try {
      List<Finding> found = rule.check(schema, written, context);
      return found.isEmpty()
          ? found
          : found.stream().map(finding -> withPointer(finding, schema)).toList();
    } catch (FindingException e) {
      return List.of(e.finding());
    } catch (Patterns.TooSlow e) {
      return List.of(
          context
              .limits()
              .exceeded(Limit.PATTERN, schema.span(), String.valueOf(e.getMessage()))
              .finding());
    }
  }

  private static Finding withPointer(Finding finding, Subschema inSameFile) {
    Span span = requireNonNull(finding.span());
    return finding.withPointer(Pointers.at(span, inSameFile.resource().file().document().root()));
  }
}
