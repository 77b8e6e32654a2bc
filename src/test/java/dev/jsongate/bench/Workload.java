package dev.jsongate.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsongate.testing.Sandbox;
import dev.jsongate.testing.Texts;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonWriter;
import dev.jsongate.tree.ObjectBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Projects of valid orders of about 4 KB each, with a profile for us and for each Maven peer. */
record Workload(Path directory, String version) {
  String goal(String name) {
    return "dev.jsongate:jsongate-maven-plugin:" + version + ":" + name;
  }

  Sandbox empty(String name) throws IOException {
    return new Sandbox(directory.resolve(name))
        .file("order.schema.json", resource("order.schema.json"))
        .file("pom.xml", resource("pom.xml").replace("@version@", version));
  }

  Path orders(int count) throws IOException {
    Path path = directory.resolve("orders-" + count);
    if (!Files.exists(path)) {
      Sandbox project = empty("orders-" + count);
      Random random = new Random(7);
      IntStream.range(0, count)
          .forEach(
              number ->
                  project.file(
                      "data/" + number / 100 + "/" + number + ".json",
                      JsonWriter.pretty(order(number, random))));
    }
    return path;
  }

  static JsonObject order(int number, Random random) {
    return new ObjectBuilder()
        .put("id", "ORD-" + number)
        .put("status", Texts.pick(random, List.of("new", "paid", "shipped")))
        .put(
            "customer",
            new ObjectBuilder()
                .put("name", "Customer " + number)
                .put("age", random.nextInt(18, 91))
                .build())
        .put("items", Stream.generate(() -> item(random)).limit(random.nextInt(5, 36)).toList())
        .build();
  }

  private static JsonObject item(Random random) {
    return new ObjectBuilder()
        .put("sku", "SKU-" + random.nextInt(1, 100_000))
        .put("quantity", random.nextInt(1, 10))
        .put(
            "price",
            new ObjectBuilder()
                .put("value", random.nextInt(1, 1_000) + "." + random.nextInt(10, 100))
                .put("currency", "EUR")
                .build())
        .put(
            "tags",
            random
                .ints('a', 'f')
                .distinct()
                .limit(2)
                .mapToObj(tag -> JsonString.of(Character.toString(tag)))
                .toList())
        .build();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Workload.class.getResourceAsStream("/bench/" + name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  static void delete(Path path) throws IOException {
    try (Stream<Path> all = Files.exists(path) ? Files.walk(path) : Stream.empty()) {
      for (Path entry : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(entry);
      }
    }
  }
}
