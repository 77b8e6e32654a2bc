package dev.jsongate.schema.model;

import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonValue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the keywords of a schema mean.
 *
 * @param without the standard vocabularies that a custom metaschema leaves out
 * @param customMetaschema the URI of the schema's own metaschema, if that is no draft's
 */
public record Dialect(
    Draft draft,
    Flavour flavour,
    Set<String> without,
    boolean assertsFormat,
    @Nullable String customMetaschema) {

  /** OpenAPI 3.0 has a dialect of its own, and 3.1 adds notes to 2020-12. */
  public enum Flavour {
    STANDARD,
    OPENAPI_3_0,
    OPENAPI_3_1
  }

  public static Dialect of(Draft draft) {
    return of(draft, Flavour.STANDARD);
  }

  public static Dialect of(Draft draft, Flavour flavour) {
    return new Dialect(draft, flavour, Set.of(), false, null);
  }

  /** The dialect of an OpenAPI document's schemas, or null if the value is no such document. */
  public static @Nullable Dialect ofOpenApi(JsonValue root) {
    String version = root instanceof JsonObject object ? object.string("openapi") : null;
    if (version == null || !version.matches("3\\.[01]\\.\\d+(-.+)?")) {
      return null;
    }
    return version.startsWith("3.0")
        ? of(Draft.DRAFT_4, Flavour.OPENAPI_3_0)
        : of(Draft.DRAFT_2020_12, Flavour.OPENAPI_3_1);
  }

  /** The keyword with this name, if it means something here. */
  public @Nullable Keyword keyword(String name) {
    Keyword keyword = Keyword.named(name);
    return keyword != null
            && keyword.isIn(draft)
            && (without.isEmpty() || !without.contains(keyword.vocabulary(draft)))
        ? keyword
        : null;
  }

  /** The keyword that gives a schema its URI. */
  public String idKeyword() {
    return draft == Draft.DRAFT_4 ? "id" : "$id";
  }
}
