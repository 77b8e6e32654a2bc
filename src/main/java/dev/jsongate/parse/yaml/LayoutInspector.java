package dev.jsongate.parse.yaml;

import dev.jsongate.tree.Chars;
import dev.jsongate.tree.Comment;
import dev.jsongate.tree.YamlDetails.Quirk;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.tokens.ScalarToken;
import org.snakeyaml.engine.v2.tokens.Token;

/**
 * Looks at each token and at the text before it. It collects the comments, and the quirks: text
 * that the library accepts although it is invalid, misleading, or rejected by SnakeYAML.
 */
final class LayoutInspector {
  private final YamlText yaml;
  private final String text;
  private final boolean isAscii;
  private final List<Comment> comments = new ArrayList<>();
  private final List<Quirk> quirks = new ArrayList<>();

  /** The columns of the block collections around the innermost one. */
  private final Deque<Integer> outerIndentations = new ArrayDeque<>();

  private int indentation = -1;
  private int flowDepth;
  private boolean isFlowReported;
  private int nextReportableTab;

  private Token.ID previous = Token.ID.StreamStart;
  private boolean previousIsPlain;
  private int previousEnd;
  private int previousLine = -1;

  LayoutInspector(YamlText yaml) {
    this.yaml = yaml;
    this.text = yaml.text();
    this.isAscii = yaml.source().isPlainAscii();
  }

  List<Comment> comments() {
    return comments;
  }

  List<Quirk> quirks() {
    return quirks;
  }

  /** The column of the innermost block collection, or -1 outside all of them. */
  int indentation() {
    return indentation;
  }

  void inspect(Token token, Token.ID id) {
    Mark from = token.getStartMark().orElseThrow();
    Mark to = token.getEndMark().orElseThrow();
    int start = yaml.offset(from);
    int end = yaml.offset(to);
    if (end > start || id == Token.ID.StreamEnd) {
      inspectGap(start);
      boolean startsLine = from.getLine() > previousLine;
      if (flowDepth > 0 && startsLine && from.getColumn() <= indentation) {
        inspectUnindented(id, start, end);
      }
      previousIsPlain = false;
      if (token instanceof ScalarToken scalar) {
        previousIsPlain = scalar.isPlain();
        inspectScalar(scalar, start, end, startsLine, to.getLine() > from.getLine());
      } else if (id == Token.ID.Directive) {
        inspectHeader(start);
      }
      previousEnd = end;
      previousLine = to.getColumn() == 0 ? to.getLine() - 1 : to.getLine();
    }
    trackNesting(id, from);
    previous = id;
  }

  private void trackNesting(Token.ID id, Mark start) {
    switch (id) {
      case BlockMappingStart, BlockSequenceStart -> {
        outerIndentations.push(indentation);
        indentation = start.getColumn();
      }
      case BlockEnd -> indentation = outerIndentations.pop();
      case FlowMappingStart, FlowSequenceStart -> isFlowReported &= flowDepth++ > 0;
      case FlowMappingEnd, FlowSequenceEnd -> flowDepth--;
      default -> {}
    }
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

  /** A closing bracket under its key is invalid too, but it is usual and misleads nobody. */
  private void inspectUnindented(Token.ID id, int start, int end) {
    if (!isFlowReported && id != Token.ID.FlowMappingEnd && id != Token.ID.FlowSequenceEnd) {
      quirks.add(new Quirk(Quirk.Kind.UNINDENTED_FLOW, start, Math.min(end, yaml.lineEnd(start))));
      isFlowReported = true;
    }
  }

  private void inspectScalar(
      ScalarToken scalar, int start, int end, boolean startsLine, boolean hasSeveralLines) {
    ScalarStyle style = scalar.getStyle();
    if (style == ScalarStyle.LITERAL || style == ScalarStyle.FOLDED) {
      inspectHeader(start);
      return;
    }
    if (!isAscii && scalar.isPlain()) {
      if (startsLine || previous == Token.ID.Key || previous == Token.ID.BlockEntry) {
        addInvisible(InvisibleCharacters.inStartOfEntry(text, start, end));
      }
    } else if (!isAscii && previous == Token.ID.Key && Chars.isInvisible(text.charAt(start + 1))) {
      addInvisible(start + 1);
    }
    if (hasSeveralLines) {
      inspectFurtherLines(scalar.isPlain(), start, end);
    }
  }

  private void inspectFurtherLines(boolean isPlain, int start, int end) {
    for (int line = yaml.lineEnd(start) + 1; line < end; line = yaml.lineEnd(line) + 1) {
      int first = line;
      while (text.charAt(first) == ' ') {
        first++;
      }
      if (isPlain && Chars.isInvisible(text.charAt(first))) {
        addInvisible(first);
      }
      int lineEnd = yaml.lineEnd(first);
      if (first - line <= indentation && !text.substring(first, lineEnd).isBlank()) {
        quirks.add(new Quirk(Quirk.Kind.UNINDENTED_STRING, first, Math.min(end, lineEnd)));
        return;
      }
    }
  }

  private void addInvisible(int at) {
    if (at >= 0) {
      quirks.add(new Quirk(Quirk.Kind.INVISIBLE_CHARACTER, at, at + 1));
    }
  }
}
