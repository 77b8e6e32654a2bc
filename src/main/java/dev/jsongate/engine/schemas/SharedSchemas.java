package dev.jsongate.engine.schemas;

import dev.jsongate.check.kubernetes.ClusterDescription;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Outcome;
import dev.jsongate.schema.model.SchemaOptions;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The part of the cache that lives in memory for one build: loaded schemas. Like a result, a schema
 * is stored with the inputs that it read, and is used only by a module that has the same inputs. It
 * is thread-safe.
 */
public final class SharedSchemas {
  private record Stored(
      LoadedSchema schema,
      SchemaOptions options,
      Limits limits,
      List<Path> declared,
      Map<String, String> lookups) {}

  /** Soft references, since later modules may need the heap for something else. */
  private final Map<String, SoftReference<Stored>> byUri = new ConcurrentHashMap<>();

  private final Map<Long, SoftReference<ClusterDescription>> descriptions = new HashMap<>();

  /** The schema at a URI, if another module has loaded it and this one would get the same. */
  @Nullable LoadedSchema find(String uri, SchemaRegistry module) {
    SoftReference<Stored> reference = byUri.get(uri);
    Stored stored = reference == null ? null : reference.get();
    boolean hasSameInputs =
        stored != null
            && stored.options().equals(module.options())
            && stored.limits().isSameAs(module.limits())
            && stored.declared().equals(module.declared())
            && module.answersAre(stored.lookups());
    return stored != null && hasSameInputs ? stored.schema() : null;
  }

  /** The description that another module has read under this key; otherwise it is read now. */
  synchronized Outcome<ClusterDescription> description(
      long key, Supplier<Outcome<ClusterDescription>> read) {
    SoftReference<ClusterDescription> reference = descriptions.get(key);
    ClusterDescription known = reference == null ? null : reference.get();
    Outcome<ClusterDescription> outcome = known != null ? Outcome.of(known) : read.get();
    descriptions.put(key, new SoftReference<>(outcome.value()));
    return outcome;
  }

  /** Offers a schema that the module has just loaded. */
  void add(LoadedSchema schema, SchemaRegistry module) {
    byUri.put(
        schema.uri(),
        new SoftReference<>(
            new Stored(
                schema, module.options(), module.limits(), module.declared(), module.answers())));
  }
}
