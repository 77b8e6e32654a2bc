package dev.jsongate.testing;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** A Markdown page as a parser with GitHub's tables reads it. */
public record RenderedMarkdown(Node document) {
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  public static RenderedMarkdown of(String markdown) {
    return new RenderedMarkdown(PARSER.parse(markdown));
  }

  /** All the nodes of a type, in order. */
  public <T extends Node> List<T> all(Class<T> type) {
    List<T> found = new ArrayList<>();
    collect(document, type, found);
    return found;
  }

  private static <T extends Node> void collect(Node node, Class<T> type, List<T> found) {
    if (type.isInstance(node)) {
      found.add(type.cast(node));
    }
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      collect(child, type, found);
    }
  }

  /** What a reader sees of a node. */
  public static String textOf(Node node) {
    StringBuilder text = new StringBuilder();
    for (Node part : new RenderedMarkdown(node).all(Node.class)) {
      if (part instanceof Text plain) {
        text.append(plain.getLiteral());
      } else if (part instanceof Code code) {
        text.append(code.getLiteral());
      } else if (part instanceof HtmlInline html && html.getLiteral().equals("<br/>")) {
        text.append('\n');
      }
    }
    return text.toString();
  }
}
