package dev.jsongate.check.compat.contract;

import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.finding.Comparison;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Reach;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.schema.prover.Prover;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Reads two versions of a schema file. Users depend on its root; in a library also on each
 * definition. In other files they may depend on the definitions that the root doesn't use.
 *
 * @param direction the direction in which a removed definition is a break
 */
public record SchemaContracts(
    Prover prover, Comparison.Direction direction, SchemaLoader oldLoader, SchemaLoader newLoader) {
  private static final List<Keyword> CONTAINERS = List.of(Keyword.DEFINITIONS, Keyword.DEFS);

  /** A definition as it is written. */
  private record Written(String pointer, Member member) {}

  public Contracts of(Subschema older, Subschema newer) {
    boolean isLibrary = isLibrary(older);
    Map<String, Written> oldWritten = definitionsOf(older);
    Map<String, Written> newWritten = definitionsOf(newer);
    if (!isLibrary) {
      Set<String> covered = reached(older, oldWritten);
      Set<String> reachedNow = reached(newer, newWritten);
      covered.removeIf(name -> newWritten.containsKey(name) && !reachedNow.contains(name));
      reachedNow.removeIf(oldWritten::containsKey);
      covered.addAll(reachedNow);
      oldWritten.keySet().removeAll(covered);
      newWritten.keySet().removeAll(covered);
    }
    Contracts definitions =
        new Definitions(
                prover, isLibrary ? CompatRules.REMOVED : CompatRules.REMOVED_DEFINITION, direction)
            .compare(
                load(oldLoader, older, oldWritten),
                load(newLoader, newer, newWritten),
                containerOf(newer));
    List<PartSchemas> schemas = new ArrayList<>(List.of(PartSchemas.of(Part.ROOT, older, newer)));
    schemas.addAll(definitions.schemas());
    return new Contracts(
        newer.span(),
        schemas,
        definitions.changes(),
        isLibrary
            ? Set.of()
            : oldWritten.keySet().stream().map(Part::named).collect(Collectors.toSet()),
        definitions.unreadable(),
        List.of(),
        null,
        null,
        span -> null);
  }

  /** Whether the root asserts nothing beyond {@code type: object}. */
  private static boolean isLibrary(Subschema root) {
    return !root.isFalse()
        && root.clauses().stream()
            .allMatch(
                clause ->
                    switch (clause.keyword()) {
                      case TYPE -> clause.names().contains("object");
                      case REQUIRED -> clause.names().isEmpty();
                      case PROPERTIES -> clause.schemas().isEmpty();
                      case ADDITIONAL_PROPERTIES -> clause.schema().isTrue();
                      default -> false;
                    });
  }

  private static Map<String, Written> definitionsOf(Subschema root) {
    Map<String, Written> found = new LinkedHashMap<>();
    collect(root.node(), "", "", found);
    return found;
  }

  /** A definition inside another is named after both, as in {@code Order/Line}. */
  private static void collect(
      JsonValue node, String pointer, String prefix, Map<String, Written> found) {
    for (Keyword container : CONTAINERS) {
      for (Member member :
          node instanceof JsonObject object
              ? object.membersOf(container.spelling())
              : List.<Member>of()) {
        String own = Pointers.child(Pointers.child(pointer, container.spelling()), member.name());
        String name = prefix + member.name();
        found.put(found.containsKey(name) ? own.substring(1) : name, new Written(own, member));
        collect(member.value(), own, name + "/", found);
      }
    }
  }

  /** The names of the definitions that are compared as a part of the root. */
  private static Set<String> reached(Subschema root, Map<String, Written> definitions) {
    Set<String> names = new HashSet<>();
    if (!definitions.isEmpty()) {
      Set<Span> spans =
          Reach.all(List.of(root)).stream().map(Subschema::span).collect(Collectors.toSet());
      definitions.forEach(
          (name, written) -> {
            if (spans.contains(root.span(written.member().value()))) {
              names.add(name);
            }
          });
    }
    return names;
  }

  private static Map<String, Definitions.Definition> load(
      SchemaLoader loader, Subschema root, Map<String, Written> written) {
    Map<String, Definitions.Definition> loaded = new LinkedHashMap<>();
    written.forEach(
        (name, definition) -> {
          Span at = root.span(definition.member().key());
          String uri = root.resource().file().uri();
          loaded.put(
              name,
              new Definitions.Definition(
                  at, loader.load(uri, uri + Uris.ofPointer(definition.pointer()), at)));
        });
    return loaded;
  }

  private static Span containerOf(Subschema root) {
    for (Keyword container : CONTAINERS) {
      Member member = root.member(container.spelling());
      if (member != null) {
        return root.span(member.key());
      }
    }
    return root.span();
  }
}
