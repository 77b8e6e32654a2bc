package dev.jsongate.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.document.tree.Syntax;
import dev.jsongate.schema.model.Draft;
import java.nio.file.Path;

/** The schemas of our own file formats, as {@code docs/} publishes them. */
public final class Published {
  private Published() {}

  public static void assertValid(String format, String json) {
    assertValid(Path.of("docs/schemas/" + format + ".schema.json"), json);
  }

  public static void assertValid(Path schema, String json) {
    InMemorySchemas schemas = new InMemorySchemas(Draft.DRAFT_2020_12, true);

    assertThat(
            schemas
                .validator()
                .blame(schemas.load(Corpora.text(schema)), Json.value(Syntax.JSON, json)))
        .extracting(blame -> blame.pointer() + " " + blame.clause().name())
        .isEmpty();
  }
}
