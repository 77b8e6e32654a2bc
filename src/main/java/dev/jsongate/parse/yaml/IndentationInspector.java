package dev.jsongate.parse.yaml;

import dev.jsongate.tree.YamlDetails.Quirk;
import java.util.Arrays;
import java.util.List;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.tokens.ScalarToken;
import org.snakeyaml.engine.v2.tokens.Token;

/** Finds the lines of strings and brackets that lack indentation, which the library accepts. */
final class IndentationInspector implements TokenInspector {
  private final YamlText yaml;
  private final List<Quirk> quirks;

  /** The columns of the open block collections, after -1 for the top level. */
  private int[] columns = Arrays.copyOf(new int[] {-1}, 16);

  private int blockDepth;
  private int flowDepth;
  private boolean isFlowReported;

  IndentationInspector(YamlText yaml, List<Quirk> quirks) {
    this.yaml = yaml;
    this.quirks = quirks;
  }

  /** The column of the innermost block collection, or -1 outside all of them. */
  int indentation() {
    return columns[blockDepth];
  }

  @Override
  public void inspect(Token token, Token.ID id) {
    Mark start = token.getStartMark().orElseThrow();
    if (flowDepth > 0 && start.getColumn() <= indentation() && !isFlowReported) {
      inspectUnindented(token, id);
    }
    switch (id) {
      case BlockMappingStart, BlockSequenceStart -> openBlock(start.getColumn());
      case BlockEnd -> blockDepth--;
      case FlowMappingStart, FlowSequenceStart -> isFlowReported &= flowDepth++ > 0;
      case FlowMappingEnd, FlowSequenceEnd -> flowDepth--;
      case Scalar -> {
        if (token.getEndMark().orElseThrow().getLine() > start.getLine()) {
          inspectFurtherLines((ScalarToken) token);
        }
      }
      default -> {}
    }
  }

  private void openBlock(int column) {
    if (++blockDepth == columns.length) {
      columns = Arrays.copyOf(columns, 2 * blockDepth);
    }
    columns[blockDepth] = column;
  }

  /** A closing bracket under its key is invalid too, but it is usual and misleads nobody. */
  private void inspectUnindented(Token token, Token.ID id) {
    int start = yaml.start(token);
    int end = Math.min(yaml.end(token), yaml.lineEnd(start));
    if (end > start && id != Token.ID.FlowMappingEnd && id != Token.ID.FlowSequenceEnd) {
      quirks.add(new Quirk(Quirk.Kind.UNINDENTED_FLOW, start, end));
      isFlowReported = true;
    }
  }

  private void inspectFurtherLines(ScalarToken scalar) {
    if (scalar.getStyle() == ScalarStyle.LITERAL || scalar.getStyle() == ScalarStyle.FOLDED) {
      return;
    }
    int end = yaml.end(scalar);
    for (int line = yaml.nextLine(yaml.start(scalar)); line < end; line = yaml.nextLine(line)) {
      int first = yaml.afterSpaces(line);
      int lineEnd = yaml.lineEnd(first);
      if (first - line <= indentation() && !yaml.text().substring(first, lineEnd).isBlank()) {
        quirks.add(new Quirk(Quirk.Kind.UNINDENTED_STRING, first, Math.min(end, lineEnd)));
        return;
      }
    }
  }
}
