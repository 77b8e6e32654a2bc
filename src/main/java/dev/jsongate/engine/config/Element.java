package dev.jsongate.engine.config;

import dev.jsongate.document.files.Glob;
import dev.jsongate.finding.Located;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element of the configuration, or a property in the shape of one.
 *
 * @param label how a message names it: as an element or as a property
 */
public record Element(String name, String label, Located<String> text, List<Element> children) {
  public static Element of(String name, Located<String> text, List<Element> children) {
    return new Element(name, "<" + name + ">", text, children);
  }

  static Element group(String name, List<Element> children) {
    return of(name, Located.nowhere(""), children);
  }

  /** A part of its text, which messages name and place as they do the whole. */
  Element part(String value) {
    return new Element(name, label, text.with(value), List.of());
  }

  @Nullable Element child(String childName) {
    for (Element child : children) {
      if (child.name.equals(childName)) {
        return child;
      }
    }
    return null;
  }

  /** The entries of a list: its children, or the parts of its text. */
  List<Element> entries() {
    List<Element> entries = new ArrayList<>();
    for (String part : Glob.split(text.value())) {
      entries.add(part(part));
    }
    entries.addAll(children);
    return entries;
  }

  /**
   * The entries of a map: its children by their names, or the {@code name=value} parts of its text.
   */
  List<Element> pairs() {
    List<Element> pairs = new ArrayList<>();
    for (String part : Glob.split(text.value())) {
      String[] sides = part.split("=", 2);
      pairs.add(
          new Element(
              sides[0].strip(),
              sides[0].strip() + " in " + label,
              text.with(sides.length == 2 ? sides[1].strip() : ""),
              List.of()));
    }
    pairs.addAll(children);
    return pairs;
  }
}
