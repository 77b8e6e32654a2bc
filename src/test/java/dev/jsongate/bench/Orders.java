package dev.jsongate.bench;

import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonWriter;
import dev.jsongate.document.tree.ObjectBuilder;
import dev.jsongate.testing.Texts;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Valid orders of about 4 KB each, in a project with a profile for each Maven plugin. */
final class Orders {
  static final String SCHEMA = "order.schema.json";

  private Orders() {}

  static Project project(Workspace workspace, int count) throws IOException {
    return workspace.project(
        "orders-" + count,
        Workspace.resource("orders-pom.xml"),
        project -> write(project.write(SCHEMA, Workspace.resource(SCHEMA)), count));
  }

  /** Writes that many orders under {@code data}. */
  static void write(Project project, int count) throws IOException {
    Random random = new Random(7);
    for (int number = 0; number < count; number++) {
      project.write(
          "data/" + number / 100 + "/" + number + ".json",
          JsonWriter.pretty(order(number, random)));
    }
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
}
