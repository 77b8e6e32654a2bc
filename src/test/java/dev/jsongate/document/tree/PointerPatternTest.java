package dev.jsongate.document.tree;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointerPatternTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          /          | ``      | true
          /          | /a      | false
          a/b        | /a/b    | true
          /a         | /a/b    | false
          /a/*       | /a/0    | true
          /a/*       | /a      | false
          /**        | ``      | true
          /a/**      | /a      | true
          /**/id     | /id     | true
          /**/id     | /a/0/id | true
          /**/id     | /id/a   | false
          /**/a/**/a | /a      | false
          /**/a/**/a | /a/a    | true
          /a~1b      | /a~1b   | true
          /a~1b      | /a/b    | false
          """)
  void matchesWholePlaces(String pattern, String place, boolean matches) {
    assertThat(PointerPattern.of(pattern).matches(Pointers.steps(place))).isEqualTo(matches);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``       | /
          /a/b     | /**/b
          /a/b/*/* | /**/b/*/*
          /*/*     | /**/*/*
          /a~1b    | /**/a~1b
          """)
  void generalizesAPlaceFromItsLastName(String place, String pattern) {
    assertThat(PointerPattern.endingLike(Pointers.steps(place))).isEqualTo(pattern);
  }
}
