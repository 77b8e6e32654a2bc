package dev.jsongate.config;

import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reports the elements that don't belong. A near miss is read as what it means, so that nothing
 * follows from it.
 */
record ShapeCheck(Consumer<Finding> findings) {
  /** The element with only what its shape allows. */
  Element mend(Element element, Shape shape) {
    if (shape.kind() == Shape.Kind.MAP) {
      return element;
    }
    if (!element.text().value().isEmpty()
        && (shape.kind() == Shape.Kind.GROUP
            || shape.name().equals("fileSets")
            || shape.name().equals("acceptedBreaks"))) {
      findings.accept(
          ConfigRules.INVALID_VALUE
              .at(element.text().span(), element.label() + " holds elements, not text")
              .withHelp(allowed(shape)));
      return mend(Element.of(element.name(), element.text().with(""), element.children()), shape);
    }
    List<Element> kept = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Element child : element.children()) {
      Shape meant =
          shape.child(child.name()) != null ? shape.child(child.name()) : unknown(child, shape);
      if (meant != null && (seen.add(meant.name()) || shape.kind() == Shape.Kind.LIST)) {
        kept.add(mend(child, meant));
      } else if (meant != null && meant.name().equals(child.name())) {
        findings.accept(
            ConfigRules.UNKNOWN_ELEMENT
                .at(child.text().span(), child.label() + " appears twice in <" + shape.name() + ">")
                .withHelp("keep one"));
      }
    }
    return new Element(shape.name(), element.label(), element.text(), kept);
  }

  private @Nullable Shape unknown(Element child, Shape parent) {
    Optional<String> near = Spelling.closest(child.name(), parent.childNames());
    Optional<String> elsewhere =
        Shape.CONFIGURATION
            .holderOf(child.name())
            .map(holder -> "it belongs in <" + holder.name() + ">");
    String help =
        near.map(
                name ->
                    "did you mean <"
                        + name
                        + ">?"
                        + elsewhere.map(hint -> " If not, " + hint).orElse(""))
            .or(() -> elsewhere)
            .orElse(allowed(parent));
    findings.accept(
        ConfigRules.UNKNOWN_ELEMENT
            .at(
                child.text().span(),
                child.label() + " is not an element of <" + parent.name() + ">")
            .withHelp(help));
    return near.map(parent::child).orElse(null);
  }

  private static String allowed(Shape shape) {
    return "<"
        + shape.name()
        + "> may hold "
        + (shape.children().isEmpty() ? "only text" : String.join(", ", shape.childNames()));
  }
}
