package dev.jsongate.parse.yaml;

import dev.jsongate.tree.Comment;
import dev.jsongate.tree.YamlDetails.Quirk;
import java.util.List;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.tokens.ScalarToken;
import org.snakeyaml.engine.v2.tokens.Token;

/** Finds the comments between tokens, and the tabs that SnakeYAML rejects. */
final class GapInspector implements TokenInspector {
  private final YamlText yaml;
  private final String text;
  private final List<Comment> comments;
  private final List<Quirk> quirks;
  private int previousEnd;
  private boolean previousIsPlain;
  private int nextReportableTab;

  GapInspector(YamlText yaml, List<Comment> comments, List<Quirk> quirks) {
    this.yaml = yaml;
    this.text = yaml.text();
    this.comments = comments;
    this.quirks = quirks;
  }

  static boolean isNeededFor(String text) {
    return text.indexOf('#') >= 0 || text.indexOf('\t') >= 0;
  }

  @Override
  public void inspect(Token token, Token.ID id) {
    int start = yaml.start(token);
    int end = yaml.end(token);
    if (end == start && id != Token.ID.StreamEnd) {
      return;
    }
    inspectGap(start);
    ScalarStyle style = token instanceof ScalarToken scalar ? scalar.getStyle() : null;
    if (style == ScalarStyle.LITERAL || style == ScalarStyle.FOLDED || id == Token.ID.Directive) {
      inspectHeader(start);
    }
    previousIsPlain = style == ScalarStyle.PLAIN;
    previousEnd = end;
  }

  /** Between two tokens, SnakeYAML accepts tabs only directly after a plain scalar. */
  private void inspectGap(int end) {
    boolean acceptsTabs = previousIsPlain;
    for (int i = previousEnd; i < end; i++) {
      char c = text.charAt(i);
      if (c == '#') {
        i = addComment(i) - 1;
      } else if (c == '\t' && !acceptsTabs) {
        addTab(i);
      } else if (c == '\n' || c == '\r') {
        acceptsTabs = false;
      }
    }
  }

  /** The line of a directive, or the first line of a block scalar. */
  private void inspectHeader(int start) {
    for (int i = start, end = yaml.lineEnd(start); i < end && text.charAt(i) != '#'; i++) {
      if (text.charAt(i) == '\t') {
        addTab(i);
      }
    }
  }

  /** Returns the comment's end. */
  private int addComment(int start) {
    int end = yaml.lineEnd(start);
    comments.add(new Comment(start, end, false));
    if (start > 0 && text.charAt(start - 1) > ' ') {
      quirks.add(new Quirk(Quirk.Kind.COMMENT_WITHOUT_SPACE, start, start + 1));
    }
    return end;
  }

  /** Reports only the first tab of a line. */
  private void addTab(int at) {
    if (at >= nextReportableTab) {
      quirks.add(new Quirk(Quirk.Kind.TAB, at, at + 1));
      nextReportableTab = yaml.lineEnd(at);
    }
  }
}
