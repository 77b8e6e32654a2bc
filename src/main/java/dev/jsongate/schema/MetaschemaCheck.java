package dev.jsongate.schema;

import static java.util.Objects.requireNonNull;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.evaluate.Leniency;
import dev.jsongate.schema.link.SchemaGraph;
import dev.jsongate.schema.model.Draft;
import dev.jsongate.schema.model.Resource;
import dev.jsongate.schema.model.SchemaOptions;
import dev.jsongate.schema.model.SchemaRules;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.source.Span;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.JsonBoolean;
import dev.jsongate.tree.Pointers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Holds schemas to their metaschemas, each once. Its loader guards it from other threads. */
final class MetaschemaCheck {
  private static final Pattern PROSE =
      Pattern.compile(
          "(?<!/properties|/patternProperties|/\\$defs|/definitions|/dependencies|/dependentSchemas|/dependentRequired)/(title|description|examples|\\$comment)$");

  private final SchemaLoader loader;
  private final SchemaGraph standard;
  private final Validator validator;
  private final Map<Subschema, List<Finding>> known = new HashMap<>();

  /** Custom metaschemas come from the loader. */
  MetaschemaCheck(SchemaLoader loader, Draft draft, Validator validator, Limits limits) {
    this.loader = loader;
    // The metaschemas call an $id a URI reference, which would outlaw a path with a space in it.
    this.standard =
        new SchemaGraph((uri, at) -> null, List.of(), new SchemaOptions(draft, false), limits);
    this.validator = validator;
  }

  /** A malformed description or example changes no verdict, so the schema can still judge. */
  static boolean isAboutProse(Finding problem) {
    return problem.pointer() != null && PROSE.matcher(problem.pointer()).find();
  }

  List<Finding> problemsOf(Document schema, Draft draft) {
    return against(metaschema(draft, schema.span(schema.root())), schema, "");
  }

  List<Finding> problemsOf(Subschema schema) {
    List<Finding> found = known.get(schema);
    if (found == null) {
      boolean builtIn =
          schema.resource().file().uri().contains("://json-schema.org/draft")
              && schema.span().source().file() == null;
      known.put(schema, List.of());
      found = builtIn ? List.of() : holdToMetaschemas(schema);
      known.put(schema, found);
    }
    return found;
  }

  private List<Finding> holdToMetaschemas(Subschema schema) {
    Resource resource = schema.resource();
    Document document = resource.file().document().withRoot(schema.node());
    String pointer = Pointers.of(schema.node(), resource.file().document().root());
    List<Finding> found = new ArrayList<>();
    if (!(schema.node() instanceof JsonBoolean)) {
      found.addAll(against(metaschema(schema.draft(), schema.span()), document, pointer));
    }
    String custom = resource.dialect().customMetaschema();
    if (custom != null && found.isEmpty() && schema.node().equals(resource.root())) {
      Subschema metaschema = loader.load(custom, "", schema.span()).reportTo(found);
      found.addAll(metaschema == null ? List.of() : against(metaschema, document, pointer));
    }
    found.removeIf(finding -> isInOtherDialect(finding, schema));
    return found;
  }

  /** An embedded resource with a dialect of its own is checked by itself. */
  private static boolean isInOtherDialect(Finding finding, Subschema schema) {
    Span span = finding.span();
    return span != null
        && span.source().equals(schema.span().source())
        && schema.resource().file().resources().stream()
            .anyMatch(
                other ->
                    !other.dialect().equals(schema.resource().dialect())
                        && other.root().start() > schema.node().start()
                        && other.root().start() <= span.start()
                        && span.end() <= other.root().end());
  }

  private Subschema metaschema(Draft draft, Span at) {
    return requireNonNull(standard.link(draft.metaschema(), "", at).value());
  }

  private List<Finding> against(Subschema metaschema, Document schema, String pointer) {
    try {
      return validator.validate(metaschema, schema, Leniency.NONE, pointer).stream()
          .map(MetaschemaCheck::asInvalidSchema)
          .toList();
    } catch (FindingException e) {
      return List.of(e.finding());
    }
  }

  private static Finding asInvalidSchema(Finding finding) {
    return finding
        .as(SchemaRules.INVALID, "the schema is invalid: " + finding.message())
        .withRelated(
            finding.related().stream()
                .filter(related -> related.span().source().file() != null)
                .toList());
  }
}
