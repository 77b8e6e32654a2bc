package dev.jsongate.engine.cache;

import org.jspecify.annotations.Nullable;

/** Checksums of what a result is about, and of its content. */
public record CacheKey(long subject, long content) {
  // The generated methods take a cold JVM some milliseconds to link.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CacheKey key && key.subject == subject && key.content == content;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(subject ^ content);
  }
}
