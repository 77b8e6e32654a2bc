package dev.jsongate.engine.cache;

import dev.jsongate.engine.collect.CollectedResult;
import java.util.Map;

/**
 * What one run leaves for the next.
 *
 * @param declaredSchemas a checksum of the list of files under {@code schemas}
 * @param schemaLookups the answer to each look-up of a schema file, by URI
 */
public record CacheContents(
    long declaredSchemas,
    Map<String, String> schemaLookups,
    Map<CacheKey, CollectedResult> results) {
  public static final CacheContents EMPTY = new CacheContents(0, Map.of(), Map.of());
}
