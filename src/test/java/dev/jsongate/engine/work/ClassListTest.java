package dev.jsongate.engine.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ClassListTest {
  private static boolean wasInitialized;

  static final class WithInitializer {
    static {
      wasInitialized = true;
    }

    private WithInitializer() {}
  }

  @Test
  void loadsTheClassesOfItsOwnListAndInitializesNone() {
    String name = WithInitializer.class.getName();
    Jar jar =
        new Jar(
            Map.of(
                "META-INF/jsongate/schemas.classlist",
                name + "\njava.util.BitSet",
                "META-INF/jsongate/findings.classlist",
                "java.util.Locale"));

    ClassList.SCHEMAS.load(jar);

    assertThat(jar.requested).containsExactly(name, "java.util.BitSet");
    assertThat(wasInitialized).isFalse();
  }

  @Test
  void loadsNothingWithoutAList() {
    Jar jar = new Jar(Map.of());

    ClassList.SCHEMAS.load(jar);

    assertThat(jar.requested).isEmpty();
  }

  @Test
  void stopsQuietlyAtAClassThatCannotBeLoaded() {
    Jar jar = new Jar(Map.of(ClassList.ANY_RUN.resourceName(), "no.Such\njava.util.BitSet"));

    ClassList.ANY_RUN.load(jar);

    assertThat(jar.requested).containsExactly("no.Such");
  }

  private static final class Jar extends ClassLoader {
    private final Map<String, String> resources;
    private final List<String> requested = new ArrayList<>();

    Jar(Map<String, String> resources) {
      super(ClassListTest.class.getClassLoader());
      this.resources = resources;
    }

    @Override
    public InputStream getResourceAsStream(String name) {
      String text = resources.get(name);
      return text == null ? null : new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    @Override
    public Class<?> loadClass(String name) throws ClassNotFoundException {
      requested.add(name);
      return super.loadClass(name);
    }
  }
}
