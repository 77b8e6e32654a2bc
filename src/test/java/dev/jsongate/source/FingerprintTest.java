package dev.jsongate.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsongate.finding.Severity;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class FingerprintTest {
  private record Options(String name, int width, List<String> tags) {}

  private record Other(String name, int width, List<String> tags) {}

  private static final class Counter {
    final int limit;
    final transient StringBuilder derived = new StringBuilder();
    int calls;

    Counter(int limit) {
      this.limit = limit;
    }
  }

  @Test
  void differsForValuesThatDiffer() {
    List<Object> values =
        Arrays.asList(
            null,
            true,
            false,
            "",
            "a",
            1,
            2,
            Path.of("b"),
            Pattern.compile("c"),
            Severity.ERROR,
            1L,
            Severity.WARNING,
            new BigDecimal("1.5"),
            new BigDecimal("1.6"),
            new int[] {1},
            new int[] {2},
            List.of("a", "b"),
            List.of("b", "a"),
            List.of("ab"),
            List.of(List.of("a"), List.of()),
            List.of(List.of(), List.of("a")),
            Set.of("a"),
            Set.of("a", "b"),
            Map.of("a", "b"),
            Map.of("b", "a"),
            Map.of("a", 1, "b", 2),
            Map.of("a", 2, "b", 1),
            new Options("a", 1, List.of()),
            new Options("a", 2, List.of()),
            new Options("a", 1, List.of("x")),
            new Other("a", 1, List.of()),
            new Counter(1),
            new Counter(2));

    assertThat(values.stream().map(value -> Fingerprint.of("start", value)))
        .doesNotHaveDuplicates();
  }

  @Test
  void isTheSameForASetInAnyOrder() {
    assertThat(Fingerprint.of(new LinkedHashSet<>(List.of("a", "b"))))
        .isEqualTo(Fingerprint.of(new LinkedHashSet<>(List.of("b", "a"))));
  }

  @Test
  void readsNeitherStateNorDerivedFields() {
    Counter used = new Counter(1);
    used.calls++;
    used.derived.append(used.limit + used.calls);

    assertThat(Fingerprint.of(used)).isEqualTo(Fingerprint.of(new Counter(1)));
  }

  @Test
  void readsWhatALambdaHasCaptured() {
    IntFunction<IntSupplier> capturing = number -> () -> number;

    assertThat(Fingerprint.of(capturing.apply(1))).isNotEqualTo(Fingerprint.of(capturing.apply(2)));
  }

  @Test
  void givesALargeObjectTheSameChecksumWhenItRemembersIt() {
    Options large = new Options("a", 1, Collections.nCopies(100, "tag"));
    Fingerprint fingerprint = new Fingerprint(Checkout.NOWHERE);

    assertThat(List.of(fingerprint.add(0, large), fingerprint.add(0, large)))
        .containsOnly(Fingerprint.of(large));
    assertThat(fingerprint.add(0, new Options("b", 1, large.tags())))
        .isNotEqualTo(Fingerprint.of(large));
    assertThat(fingerprint.add(1, large)).isNotEqualTo(Fingerprint.of(large));
  }

  @Test
  void isTheSameForTheFilesOfAnotherCheckout() {
    assertThat(ofNamesIn(Path.of("/a").toAbsolutePath()))
        .isEqualTo(ofNamesIn(Path.of("/b/c d").toAbsolutePath()));
  }

  private static long ofNamesIn(Path root) {
    Path file = root.resolve("s.json");
    return new Fingerprint(Checkout.of(root))
        .add(0, root, file, file.toString(), file.toUri().toString());
  }

  @Test
  void readsALargeObjectOnceAndKeepsNoSmallOneButTheLast() {
    assertThat(readingsOfAnObjectWith(100)).isEqualTo(1);
    assertThat(readingsOfAnObjectWith(3)).isEqualTo(2);
  }

  private static int readingsOfAnObjectWith(int tags) {
    AtomicInteger readings = new AtomicInteger();
    List<String> counting =
        new ArrayList<>(Collections.nCopies(tags, "tag")) {
          @Override
          public Iterator<String> iterator() {
            readings.incrementAndGet();
            return super.iterator();
          }
        };
    Options options = new Options("a", 1, counting);
    Fingerprint fingerprint = new Fingerprint(Checkout.NOWHERE);
    fingerprint.add(0, Collections.nCopies(100, "before"), options);
    fingerprint.add(0, options, new Options("b", 1, List.of()));
    fingerprint.add(0, options);
    return readings.get();
  }

  @Test
  void refusesWhatItCannotRead() {
    assertThatThrownBy(() -> Fingerprint.of(new Random(1)))
        .hasMessageContaining("make its field transient");
  }
}
