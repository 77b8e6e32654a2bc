package dev.jsongate.parse.yaml;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The settings of the YAML library. They are shared, because they are slow to build. */
final class LibrarySettings {
  private static final AtomicReferenceArray<@Nullable LoadSettings> BY_BUFFER_BITS =
      new AtomicReferenceArray<>(Integer.SIZE);

  /** Above this size, rounding the buffer up to a power of two would waste too much memory. */
  private static final int LARGEST_SHARED_BUFFER = 1 << 16;

  private LibrarySettings() {}

  /** With a buffer smaller than the text, the library takes quadratic time on a long scalar. */
  static LoadSettings of(String text) {
    int size = text.length() + 2;
    if (size > LARGEST_SHARED_BUFFER) {
      return withBuffer(size);
    }
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(size);
    LoadSettings settings = BY_BUFFER_BITS.get(bits);
    if (settings == null) {
      settings = withBuffer(1 << bits);
      BY_BUFFER_BITS.set(bits, settings);
    }
    return settings;
  }

  private static LoadSettings withBuffer(int size) {
    return LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).setBufferSize(size).build();
  }
}
