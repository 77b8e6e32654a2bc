package dev.jsongate.engine.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsongate.finding.Limits;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
  private final Workers workers = new Workers(Limits.DEFAULTS, 3);

  @Test
  void keepsTheOrderOfItemsAlsoInNestedBatches() {
    List<Integer> items = IntStream.range(0, 50).boxed().toList();

    List<List<Integer>> results =
        workers.call(
            () ->
                workers.map(
                    items, outer -> workers.map(List.of(0, 1), inner -> 2 * outer + inner)));

    assertThat(results.stream().flatMap(List::stream))
        .containsExactlyElementsOf(IntStream.range(0, 100).boxed().toList());
  }

  /** The crash barrier tells a full stack or heap from a bug by the type of the error. */
  @Test
  void passesOnAnErrorOfAnotherThreadAsItIs() {
    Error error = new StackOverflowError();

    assertThatThrownBy(
            () ->
                workers.call(
                    () -> {
                      throw error;
                    }))
        .isSameAs(error);
  }

  @Test
  void givesAReusedThreadTheContextClassLoaderOfItsCaller() throws Exception {
    Thread caller = Thread.currentThread();
    ClassLoader usual = caller.getContextClassLoader();
    for (int i = 0; i < 20; i++) {
      try (URLClassLoader loader = new URLClassLoader(new URL[0], usual)) {
        caller.setContextClassLoader(loader);

        assertThat(workers.call(() -> Thread.currentThread().getContextClassLoader()))
            .isSameAs(loader);
      } finally {
        caller.setContextClassLoader(usual);
      }
    }
  }
}
