package dev.jsongate.finding;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SpellingIndexTest {
  @Test
  void ignoresCaseAndSeparatorsAndPrefersTheFirstListed() {
    assertThat(Spelling.closest("max_length", List.of("minLength", "maxLength")))
        .contains("maxLength");
    assertThat(Spelling.closest("cast", List.of("last", "fast"))).contains("last");
    assertThat(Spelling.closest("name", List.of("name", "size"))).isEmpty();
  }

  @Test
  void agreesWithComparingEveryWord() {
    Random random = new Random(1);
    for (int i = 0; i < 3_000; i++) {
      List<String> words = Stream.generate(() -> word(random)).limit(random.nextInt(30)).toList();
      String text = word(random);
      int edits = random.nextInt(4);
      Optional<String> expected =
          words.stream()
              .filter(
                  word ->
                      !word.equals(text)
                          && distance(word, text) <= edits
                          && 2 * distance(word, text) < Math.max(word.length(), text.length()))
              .reduce((best, word) -> distance(word, text) < distance(best, text) ? word : best);
      assertThat(new SpellingIndex(words).closest(text, edits))
          .as("%s in %s", text, words)
          .isEqualTo(expected);
    }
  }

  private static String word(Random random) {
    return random
        .ints(random.nextInt(10), 'a', 'd' + random.nextInt(3))
        .mapToObj(Character::toString)
        .collect(joining());
  }

  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        cost[i][j] =
            i == 0 || j == 0
                ? i + j
                : Math.min(
                    cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1),
                    Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
