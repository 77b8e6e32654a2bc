package dev.jsongate.finding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
  @ParameterizedTest
  @CsvSource({"0, file, 0 files", "1, entry, 1 entry", "2, entry, 2 entries", "2, key, 2 keys"})
  void countsANoun(int number, String noun, String words) {
    assertThat(Words.count(number, noun)).isEqualTo(words);
  }

  @Test
  void joinsASeriesAndCountsALongTail() {
    List<String> letters = List.of("abcdefghijklmn".split("", 14));

    assertThat(Words.series(letters.subList(0, 1), "or")).isEqualTo("a");
    assertThat(Words.series(letters.subList(0, 3), "or")).isEqualTo("a, b or c");
    assertThat(Words.series(letters, "or")).endsWith("k, l and 2 more");
  }

  @Test
  void cutsNoCharacterInHalf() {
    assertThat(Words.shorten("a😀b", 2)).isEqualTo("a...");
    assertThat(Words.shorten("a😀b", 3)).isEqualTo("a😀...");
    assertThat(Words.shorten("a😀b", 4)).isEqualTo("a😀b");
  }

  @Test
  void quotesATextThatHasQuotes() {
    assertThat(Words.quote("a \"b\"")).isEqualTo("\"a \\\"b\\\"\"");
  }
}
