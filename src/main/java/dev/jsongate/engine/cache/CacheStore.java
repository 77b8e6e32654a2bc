package dev.jsongate.engine.cache;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where results stay between runs. */
public interface CacheStore {
  /** Keeps nothing. */
  CacheStore NONE =
      new CacheStore() {
        @Override
        public CacheContents read() {
          return CacheContents.EMPTY;
        }

        @Override
        public void write(CacheContents contents) {}
      };

  CacheContents read();

  void write(CacheContents contents) throws IOException;

  /** The checksum of a file that is known to be unchanged, so that it need not be read. */
  default @Nullable Long knownChecksum(Path file) {
    return null;
  }

  /**
   * Tells the store the checksum of a file that was just read. It may be called from many threads.
   */
  default void noteChecksum(Path file, long checksum) {}
}
