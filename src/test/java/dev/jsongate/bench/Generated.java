package dev.jsongate.bench;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Long texts that repeat a numbered part. */
final class Generated {
  static final String DRAFT = "\"$schema\": \"https://json-schema.org/draft/2020-12/schema\"";

  static final String SCHEMAS = "<schemas><schema>schemas/*.json</schema></schemas>";

  private Generated() {}

  static String object(int size, IntFunction<String> member) {
    return IntStream.range(0, size).mapToObj(member).collect(joining(",\n", "{", "}\n"));
  }

  static String array(int size, IntFunction<String> item) {
    return IntStream.range(0, size).mapToObj(item).collect(joining(",\n", "[", "]\n"));
  }

  /** The part that many times, with its number in place of {@code @n@}. */
  static String repeat(int times, String part) {
    return IntStream.range(0, times).mapToObj(i -> numbered(part, i)).collect(joining());
  }

  static String numbered(String part, int number) {
    return part.replace("@n@", Integer.toString(number));
  }

  /** The schema of a closed object that requires all its properties. */
  static String closedObject(int properties, String prefix) {
    return """
    {%s, "type": "object", "additionalProperties": false, "required": %s, "properties": %s}
    """
        .formatted(
            DRAFT,
            array(properties, i -> "\"" + prefix + i + "\""),
            object(properties, i -> "\"" + prefix + i + "\": {\"type\": \"string\"}"));
  }

  /** A project with versions of a schema, each of which adds a value to an enum. */
  static Project family(Workspace workspace, int versions) throws IOException {
    String order = Workspace.resource(Orders.SCHEMA);
    return workspace.project(
        "family-" + versions,
        Workspace.pom(SCHEMAS),
        project -> {
          for (int i = 0; i < versions; i++) {
            project.write(
                "schemas/order-1." + i + ".json",
                order.replace("\"shipped\"", "\"shipped\"" + repeat(i, ", \"state@n@\"")));
          }
        });
  }
}
