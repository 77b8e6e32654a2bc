package dev.jsongate.engine.cache;

import dev.jsongate.engine.collect.CollectedResult;
import dev.jsongate.source.Checkout;
import java.util.Map;

/**
 * What one run leaves for the next.
 *
 * @param checkout where the run was
 * @param declaredSchemas a checksum of the list of files under {@code schemas}
 * @param schemaLookups the answer to each look-up of a schema file, by URI
 */
public record CacheContents(
    Checkout checkout,
    long declaredSchemas,
    Map<String, String> schemaLookups,
    Map<CacheKey, CollectedResult> results) {
  public static final CacheContents EMPTY =
      new CacheContents(Checkout.NOWHERE, 0, Map.of(), Map.of());

  CacheContents with(Map<CacheKey, CollectedResult> others) {
    return new CacheContents(checkout, declaredSchemas, schemaLookups, others);
  }
}
