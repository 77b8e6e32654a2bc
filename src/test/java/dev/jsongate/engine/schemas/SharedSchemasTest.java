package dev.jsongate.engine.schemas;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.engine.Stages;
import dev.jsongate.engine.Task;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedSchemasTest {
  private Sandbox first;
  private Sandbox second;

  @BeforeEach
  void createModules(@TempDir Path directory) {
    first = new Sandbox(directory.resolve("first")).file("a.json", "{\"at\": \"soon\"}");
    second =
        new Sandbox(directory.resolve("second"))
            .file("a.json", "{\"at\": \"soon\"}")
            .inBuildOf(first);
    first
        .file("../shared/s.json", Json.of("{properties: {at: {$ref: 'at.json'}}}"))
        .file("../shared/at.json", "{\"format\": \"date\"}");
  }

  private static List<String> validate(Sandbox module, String... more) {
    return Sandbox.rules(
        module.check(
            Stream.concat(Stream.of("includes=a.json", "schema=../shared/s.json"), Stream.of(more))
                .toArray(String[]::new)));
  }

  private static LoadedSchema load(Sandbox module, String cache) {
    List<LoadedSchema> loaded = new ArrayList<>();
    Task loading =
        new Task() {
          @Override
          public void run(Stages stages) {
            loaded.add(stages.schemas().load(stages.chooser().fixedSchemas().get(0)).value());
          }

          @Override
          public boolean usesCache() {
            return true;
          }
        };
    module.task(loading, "includes=a.json", "schema=../shared/s.json", "cache=" + cache);
    return requireNonNull(loaded.get(0));
  }

  @Test
  void loadsASchemaOnceForTwoModulesUnlessTheCacheIsOff() {
    LoadedSchema schema = load(first, "true");
    assertThat(load(second, "true")).isSameAs(schema);
    assertThat(load(second, "false")).isNotSameAs(schema);
  }

  @Test
  void loadsItAgainWithOtherOptions() {
    assertThat(validate(first)).containsExactly("schema/format");
    assertThat(validate(second, "assertFormats=false")).isEmpty();
  }

  @Test
  void loadsItAgainIfAFileChangesBetweenModules() {
    assertThat(validate(first)).containsExactly("schema/format");
    first.file("../shared/at.json", "{\"type\": \"null\"}");
    assertThat(validate(second)).containsExactly("schema/type");
  }

  @Test
  void loadsItAgainIfAReferenceLeadsElsewhere() {
    first
        .file(
            "../shared/s.json",
            Json.of("{properties: {at: {$ref: 'https://example.com/v/when.json'}}}"))
        .file("vendor/when.json", "{}");
    second.file("vendor/when.json", "{\"type\": \"null\"}");
    assertThat(validate(first, "schemaMappings=https://example.com/v/=vendor")).isEmpty();
    assertThat(validate(second, "schemaMappings=https://example.com/v/=vendor"))
        .containsExactly("schema/type");
  }

  @Test
  void aSharedSchemaIsAnInputOfTheModulesResults() {
    validate(first);
    assertThat(validate(second)).containsExactly("schema/format");
    first.file("../shared/at.json", "{}");
    assertThat(validate(second)).isEmpty();
  }
}
