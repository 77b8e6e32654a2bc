package dev.jsongate.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.engine.Gate;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LambdaClassesTest {
  private static final String EVERY_KIND =
      """
      import java.util.*;
      import java.util.function.*;

      public class Sample implements Supplier<List<Object>> {
        private final long base = 1L << 40;

        private interface Greeter {
          private String name() { return "interface"; }
          default Supplier<String> greeting() { return () -> name(); }
        }

        private static final class Inner {
          private Inner(double unused) {}
          private Supplier<String> text() { return () -> "inner"; }
        }

        private static long twice(long value) { return 2 * value; }
        private static int code(int c) { return c; }
        private static Runnable constant() { return () -> {}; }

        @Override
        public List<Object> get() {
          double half = 0.5;
          List<Object> all = new ArrayList<>();
          all.add(((IntFunction<Object>) i -> base + half + i).apply(1));
          all.add(((Function<Integer, Object>) Sample::twice).apply(2));
          all.add(((ToLongFunction<String>) String::length).applyAsLong("abc"));
          all.add(((ToIntFunction<Character>) Sample::code).applyAsInt('a'));
          all.add(((ToIntFunction<List<Integer>>) l -> l.get(0)).applyAsInt(List.of(7)));
          all.add(((IntFunction<String[]>) String[]::new).apply(2).length);
          all.add(((IntFunction<Inner>) Inner::new).apply(1).text().get());
          all.add(new Greeter() {}.greeting().get());
          all.add(((Supplier<Boolean>) () -> super.equals(this)).get());
          all.add(constant() == constant());
          ((Consumer<String>) all::add).accept("ignored result");
          ((LongConsumer) Sample::twice).accept(1);
          return all;
        }
      }
      """;

  @TempDir Path directory;

  @Test
  void keepsTheResultOfEveryKindOfLambda() throws Exception {
    compile(EVERY_KIND);
    Object expected = run();

    LambdaClasses.rewrite(directory);

    assertThat(run()).isEqualTo(expected);
    assertThat(classFiles(directory))
        .noneMatch(LambdaClassesTest::hasLambda)
        .hasSizeGreaterThan(15);
  }

  @Test
  void keepsItsClassesUntilTheirOwnerIsCompiledAgain() throws Exception {
    compile(EVERY_KIND);
    Object expected = run();
    LambdaClasses.rewrite(directory);

    LambdaClasses.rewrite(directory);
    assertThat(run()).isEqualTo(expected);

    compile("public class Sample {}");
    LambdaClasses.rewrite(directory);
    assertThat(classFiles(directory)).noneMatch(file -> file.toString().contains("$$Lambda"));
  }

  /** Asking for the methods links a class, so the JVM verifies also those that no test calls. */
  @Test
  void everyClassOfThePluginIsValid() throws Exception {
    Path classes = Path.of(Gate.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    for (Path file : classFiles(classes)) {
      String name = classes.relativize(file).toString().replaceAll("[/\\\\]", ".");
      Class<?> type =
          Class.forName(name.replaceFirst("\\.class$", ""), false, Gate.class.getClassLoader());

      assertThat(type.getDeclaredMethods()).isNotNull();
      assertThat(type.getNestHost().getName()).doesNotContain("$$Lambda");
    }
  }

  private void compile(String source) throws IOException {
    Path file = Files.writeString(directory.resolve("Sample.java"), source);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "--release", "17", file.toString()))
        .isZero();
  }

  private Object run() throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {directory.toUri().toURL()})) {
      return ((Supplier<?>) loader.loadClass("Sample").getConstructor().newInstance()).get();
    }
  }

  private static List<Path> classFiles(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(file -> file.toString().endsWith(".class")).toList();
    }
  }

  private static boolean hasLambda(Path file) {
    try {
      return Files.readString(file, ISO_8859_1).contains("metafactory");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
