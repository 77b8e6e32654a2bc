package dev.jsongate.report.render;

import dev.jsongate.report.Printable;

/** Escapes text for XML and HTML, in content and in attributes alike. */
final class Markup {
  static final String XML_DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  private Markup() {}

  /**
   * The text must have been through {@link Printable}: XML has no way to write a control character.
   */
  static String escape(String printable) {
    return printable
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  static String attribute(String name, Object printable) {
    return " " + name + "=\"" + escape(printable.toString()).replace("\n", "&#10;") + "\"";
  }
}
