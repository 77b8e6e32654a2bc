package dev.jsongate.schema.link;

import dev.jsongate.finding.FindingException;
import dev.jsongate.pattern.EcmaPattern;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Resource;
import dev.jsongate.schema.model.SchemaNode;
import dev.jsongate.schema.model.SchemaRules;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Span;
import dev.jsongate.tree.JsonBoolean;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.regex.PatternSyntaxException;

/** Builds the graph of subschemas. It works from a queue, as chains of references may be long. */
final class Linker {
  /** Dynamic scopes can multiply a small schema beyond any heap. */
  private static final int MOST_SCOPES = 200;

  /**
   * A subschema whose clauses are still to be read, and the outermost target of each dynamic
   * anchor.
   */
  private record Pending(Subschema schema, Map<String, SchemaNode> scope) {}

  private final References references;
  private final boolean assertFormats;
  private final IdentityHashMap<JsonValue, Map<Map<String, SchemaNode>, Subschema>> linked =
      new IdentityHashMap<>();
  private final Map<String, EcmaPattern> patterns = new HashMap<>();
  private final Deque<Pending> pending = new ArrayDeque<>();

  Linker(References references, boolean assertFormats) {
    this.references = references;
    this.assertFormats = assertFormats;
  }

  Subschema link(SchemaNode target) {
    Subschema root = subschema(target, Map.of());
    while (!pending.isEmpty()) {
      Pending next = pending.remove();
      new ClauseReader(next.schema(), new Links(next), assertFormats).read();
    }
    return root;
  }

  private Subschema subschema(SchemaNode target, Map<String, SchemaNode> outerScope) {
    Map<String, SchemaNode> scope = entering(target.resource(), outerScope);
    Map<Map<String, SchemaNode>, Subschema> byScope =
        linked.computeIfAbsent(target.node(), node -> new HashMap<>());
    Subschema schema = byScope.get(scope);
    if (schema == null) {
      schema = new Subschema(target);
      if (byScope.size() < MOST_SCOPES) {
        byScope.put(scope, schema);
        pending.add(new Pending(schema, scope));
      } else {
        schema.problems.add(
            SchemaRules.INVALID.at(
                schema.span(),
                "dynamic anchors give this schema more than " + MOST_SCOPES + " meanings"));
      }
    }
    return schema;
  }

  private static Map<String, SchemaNode> entering(
      Resource resource, Map<String, SchemaNode> scope) {
    if (scope.keySet().containsAll(resource.dynamicAnchors.keySet())) {
      return scope;
    }
    Map<String, SchemaNode> wider = new HashMap<>(scope);
    resource.dynamicAnchors.forEach(
        (name, node) -> wider.putIfAbsent(name, new SchemaNode(resource, node)));
    return wider;
  }

  /** Gives one subschema the others that it names. */
  final class Links {
    private final Resource resource;
    private final Map<String, SchemaNode> scope;

    private Links(Pending from) {
      this.resource = from.schema().resource();
      this.scope = from.scope();
    }

    Subschema child(JsonValue node) {
      return subschema(new SchemaNode(resource.file().resourceOf(node, resource), node), scope);
    }

    Subschema reference(Keyword keyword, JsonString reference) {
      Span at = resource.file().span(reference);
      SchemaNode target = references.resolve(resource, reference.value(), at);
      if (!(target.node() instanceof JsonObject || target.node() instanceof JsonBoolean)) {
        throw new FindingException(
            SchemaRules.UNRESOLVED.at(
                at,
                "this reference leads to " + target.node().type().phrase() + ", not to a schema"));
      }
      String anchor = Uris.fragment(reference.value());
      boolean dynamic =
          keyword != Keyword.REF
              && target.node().equals(target.resource().dynamicAnchors.get(anchor));
      return subschema(dynamic ? scope.getOrDefault(anchor, target) : target, scope);
    }

    EcmaPattern pattern(JsonString source) {
      try {
        return patterns.computeIfAbsent(source.value(), EcmaPattern::compile);
      } catch (PatternSyntaxException e) {
        throw new FindingException(
            SchemaRules.INVALID
                .at(
                    resource.file().span(source),
                    "this is not a valid pattern: " + e.getDescription())
                .withHelp(
                    "patterns are JavaScript's regular expressions, without slashes or flags"));
      }
    }
  }
}
