package dev.jsongate.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsongate.finding.Severity;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RecordCodecTest {
  private record Texts(List<String> texts) {}

  private record Mixed(
      List<Long> numbers, int count, boolean flag, String absent, Map<String, Severity> levels) {}

  private static final Mixed MIXED =
      new Mixed(
          List.of(0L, 127L, 128L, -1L, Long.MIN_VALUE, Long.MAX_VALUE),
          Integer.MIN_VALUE,
          true,
          null,
          Map.of("ERROR", Severity.ERROR));

  @Test
  void keepsEveryKindOfValue() {
    assertThat(RecordCodec.read(Mixed.class, ByteBuffer.wrap(RecordCodec.write(MIXED))))
        .isEqualTo(MIXED);
  }

  @Test
  void keepsEveryCharacter() {
    Texts texts = new Texts(List.of("", "?", "é", "€", "\uD800", "😀", "€", "", "x".repeat(9_000)));

    assertThat(RecordCodec.read(Texts.class, ByteBuffer.wrap(RecordCodec.write(texts))))
        .isEqualTo(texts);
  }

  @Test
  void writesARepeatedTextOnce() {
    String text = "x".repeat(1_000);

    assertThat(RecordCodec.write(new Texts(Collections.nCopies(100, text))))
        .hasSizeLessThan(2 * text.length());
  }

  @Test
  void readsOneValueAfterAnother() {
    byte[] one = RecordCodec.write(MIXED);
    ByteBuffer two = ByteBuffer.allocate(2 * one.length).put(one).put(one).flip();

    assertThat(RecordCodec.read(Mixed.class, two)).isEqualTo(MIXED);
    assertThat(RecordCodec.read(Mixed.class, two)).isEqualTo(MIXED);
    assertThat(two.remaining()).isZero();
  }

  @Test
  void rejectsBytesThatAreCutOffAnywhere() {
    byte[] whole = RecordCodec.write(MIXED);

    for (int length = 0; length < whole.length; length++) {
      ByteBuffer cut = ByteBuffer.wrap(Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> RecordCodec.read(Mixed.class, cut))
          .isInstanceOf(BufferUnderflowException.class);
    }
  }
}
