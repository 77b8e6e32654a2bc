package dev.jsongate.engine.schemas;

import dev.jsongate.schema.model.Reach;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.model.Uris;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A schema that can validate documents. */
public final class LoadedSchema {
  /** An odd number that spreads a checksum over all bits before the next is added. */
  private static final long FACTOR = 0x9E3779B97F4A7C15L;

  private final Subschema root;
  private final String uri;
  private final String label;
  private volatile @Nullable String fingerprint;

  LoadedSchema(Subschema root, String uri) {
    Path file = Uris.toPath(Uris.withoutFragment(uri));
    String fragment = Uris.fragment(uri);
    this.root = root;
    this.uri = uri;
    this.label =
        (file == null ? Uris.withoutFragment(uri) : file.toString())
            + (fragment.isEmpty() ? "" : "#" + fragment);
  }

  public Subschema root() {
    return root;
  }

  public String uri() {
    return uri;
  }

  /** Its path or its URI, as reports name it. */
  public String label() {
    return label;
  }

  /**
   * A text that changes with every file that the schema reaches, with the target of each reference,
   * and with the dialect of each resource.
   */
  public String fingerprint() {
    String known = fingerprint;
    if (known == null) {
      known = Long.toHexString(checksum());
      fingerprint = known;
    }
    return known;
  }

  private long checksum() {
    long checksum = 0;
    for (Subschema schema : Reach.all(List.of(root))) {
      checksum = FACTOR * checksum + checksumOf(schema);
    }
    return checksum;
  }

  private static long checksumOf(Subschema schema) {
    long checksum = placeOf(schema);
    for (Subschema target : schema.referenced()) {
      checksum = FACTOR * checksum + placeOf(target);
    }
    return checksum;
  }

  private static long placeOf(Subschema schema) {
    return schema.resource().checksum() + schema.node().start();
  }
}
