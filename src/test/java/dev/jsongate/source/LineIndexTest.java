package dev.jsongate.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.testing.Texts;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LineIndexTest {
  private static final List<String> LINE_ENDS = List.of("\n", "\r", "\r\n");
  private static final List<String> PIECES = List.of("a", "é", "😀", "b😀".repeat(400));

  @Test
  void findsThePositionOfEveryPieceInShortAndLongLines() {
    Random random = new Random(18);
    for (int round = 0; round < 200; round++) {
      StringBuilder text = new StringBuilder();
      int lines = 1 + random.nextInt(100);
      for (int line = 1; line < lines; line++) {
        text.append('x').append(Texts.pick(random, LINE_ENDS));
      }
      int column = 1;
      for (int pieces = random.nextInt(6); pieces > 0; pieces--) {
        String piece = Texts.pick(random, PIECES);
        text.append(piece);
        column += piece.codePointCount(0, piece.length());
      }
      int offset = text.length();
      LineIndex index = new LineIndex(text + "y" + Texts.pick(random, LINE_ENDS));

      assertThat(index.position(offset)).isEqualTo(new Position(lines, column));
      assertThat(index.offset(lines, column)).isEqualTo(offset);
      assertThat(index.count()).isEqualTo(lines + 1);
    }
  }
}
