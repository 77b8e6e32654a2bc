package dev.jsongate.schema.explain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Spelling;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.evaluate.Patterns;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the keys of an example that its schema allows but doesn't declare. They are what a renamed
 * or removed property leaves behind in docs.
 *
 * @param reportsAll whether {@link #UNDECLARED} is on; otherwise only near misses are reported
 */
public record UndeclaredProperties(boolean reportsAll, Limits limits) {
  public static final Rule MISSPELT =
      Rule.warning(
          Family.EXAMPLE,
          "misspelt-key",
          "A key of an example that its schema doesn't declare, and that is close to a declared"
              + " property which the example lacks.");
  public static final Rule UNDECLARED =
      Rule.off(
          Family.EXAMPLE,
          "undeclared-property",
          "Any key or query parameter of an example that its schema doesn't declare. Objects that"
              + " allow `additionalProperties` explicitly, or declare no property, are"
              + " exempt.");

  /**
   * Long names often share a prefix, so that more edits turn one into another that is unrelated.
   */
  private static final int MOST_EDITS = 2;

  /** The findings about an example, apart from the keys that its {@code errors} explain. */
  public List<Finding> find(Subschema schema, Document example, List<Finding> errors) {
    List<Finding> found = new ArrayList<>();
    check(List.of(schema), example.root(), "", example, found);
    Set<String> explained = new HashSet<>();
    for (Finding error : errors) {
      String pointer = requireNonNullElse(error.pointer(), "");
      explained.add(error.subject() == null ? pointer : Pointers.child(pointer, error.subject()));
    }
    found.removeIf(
        finding -> {
          String pointer = requireNonNull(finding.pointer());
          return explained.contains(pointer)
              || (finding.meant() != null
                  && explained.contains(Pointers.child(Pointers.parent(pointer), finding.meant())));
        });
    return found;
  }

  /** Every alternative counts, since a partial example may not show which one applies. */
  private void check(
      List<Subschema> schemas,
      JsonValue value,
      String pointer,
      Document example,
      List<Finding> found) {
    if (schemas.isEmpty() || !Values.isContainer(value)) {
      return;
    }
    MergedView view = MergedView.possibly(schemas);
    List<Subschema> parts = view.parts();
    if (value instanceof JsonArray array) {

      for (int i = 0; i < array.items().size(); i++) {
        check(view.item(i), array.items().get(i), Pointers.child(pointer, i), example, found);
      }
    } else if (value instanceof JsonObject object) {

      for (Member member : object.distinctMembers()) {
        String name = member.name();
        String inner = Pointers.child(pointer, name);
        if (!example.isPlaceholder(member.key())
            && !name.equals("$schema")
            && parts.stream().allMatch(part -> Patterns.declaring(part, name, limits).isEmpty())) {
          report(
                  example.span(member.key()),
                  "property",
                  name,
                  closest(name, parts, object),
                  isClosed(view))
              .ifPresent(finding -> found.add(finding.withPointer(inner)));
        }
        check(Patterns.applying(parts, name, limits), member.value(), inner, example, found);
      }
    }
  }

  private static Optional<String> closest(String name, List<Subschema> parts, JsonObject object) {
    return Spelling.closest(
        name,
        parts.stream().flatMap(part -> part.closestProperty(name, object).stream()).toList(),
        MOST_EDITS);
  }

  /** Whether the schemas seem to list all properties. A discriminator leaves some to subtypes. */
  private static boolean isClosed(MergedView view) {

    return view.has(Keyword.PROPERTIES)
        && view.children(Keyword.ADDITIONAL_PROPERTIES, Keyword.UNEVALUATED_PROPERTIES).stream()
            .allMatch(Subschema::isFalse)
        && (view.has(Keyword.ONE_OF, Keyword.ANY_OF)
            || view.parts().stream().allMatch(part -> part.note("discriminator") == null));
  }

  /**
   * The finding about a name that isn't declared, if a rule asks for one.
   *
   * @param noun what the name is, such as "property"
   * @param isClosed whether no other names are expected there
   */
  public Optional<Finding> report(
      Span at, String noun, String name, Optional<String> meant, boolean isClosed) {
    Rule rule = reportsAll && isClosed ? UNDECLARED : MISSPELT;
    if (meant.isEmpty() && rule.equals(MISSPELT)) {
      return Optional.empty();
    }
    return Optional.of(
        rule.at(at, "the " + noun + " " + Words.quote(name) + " is not declared")
            .quoting(Words.quote(name))
            .withMeant(meant.orElse(null))
            .withHelp(
                meant
                    .map(Spelling::didYouMean)
                    .orElse("remove it from the example, or declare it")));
  }
}
