package dev.jsongate.report;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PrintableTest {
  private static final List<String> PIECES =
      List.of("\n", "\n", "\r", "a", ":", "#", "::error", "##[", "\u001B", "\u202E", "é", "😀");

  @Property(seed = "1", tries = 2_000)
  void aTextWithLinesIsEscapedAsEachOfItsLinesIs(@ForAll Random random) {
    String text =
        random.ints(random.nextInt(12), 0, PIECES.size()).mapToObj(PIECES::get).collect(joining());

    assertThat(Printable.lines(text))
        .isEqualTo(Arrays.stream(text.split("\n", -1)).map(Printable::of).collect(joining("\n")));
  }
}
