package dev.jsongate.gate;

import dev.jsongate.finding.Limits;
import dev.jsongate.parse.TextFile;
import dev.jsongate.source.Bytes;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads files. Where several goals of one build need them, it keeps each with its tree for as long
 * as the heap allows.
 */
public final class Contents {
  /** For a build with one goal, which needs each file once. */
  public static final Contents UNSHARED = new Contents(false);

  private static final int BUFFER_BYTES = 1 << 18;

  /**
   * Fresh memory is slow to touch, so each worker reads one small file after another into the same
   * array.
   */
  private static final ThreadLocal<byte[]> BUFFER =
      ThreadLocal.withInitial(() -> new byte[BUFFER_BYTES]);

  private final boolean shared;
  private final Map<Path, SoftReference<Content>> kept = new ConcurrentHashMap<>();

  private Contents(boolean shared) {
    this.shared = shared;
  }

  public static Contents shared() {
    return new Contents(true);
  }

  /** A file's bytes, and its text once that is needed. */
  static final class Content {
    private final Path file;
    private final BasicFileAttributes attributes;
    private Bytes bytes;
    private @Nullable TextFile text;

    private Content(Path file, BasicFileAttributes attributes, Bytes bytes) {
      this.file = file;
      this.attributes = attributes;
      this.bytes = bytes;
    }

    Bytes bytes() {
      return text == null ? bytes : Bytes.of(text.bytes());
    }

    TextFile text() {
      if (text == null) {
        text = TextFile.of(file, bytes);
        bytes = Bytes.of(new byte[0]);
      }
      return text;
    }

    /**
     * Between two goals of one build, only a fix or another plugin writes, and both leave a trace.
     */
    private boolean isCurrent(BasicFileAttributes now) {
      return now.size() == attributes.size()
          && now.lastModifiedTime().equals(attributes.lastModifiedTime())
          && Objects.equals(now.fileKey(), attributes.fileKey());
    }
  }

  /** The content holds until the thread asks for the next. */
  Content of(Path file, BasicFileAttributes attributes, Limits limits) {
    if (!shared) {
      return new Content(file, attributes, read(file, attributes, limits));
    }
    SoftReference<Content> reference = kept.get(file);
    Content content = reference == null ? null : reference.get();
    if (content == null
        || !content.isCurrent(attributes)
        || attributes.size() > limits.largestDocument()) {
      Bytes bytes = read(file, attributes, limits);
      content =
          new Content(
              file, attributes, bytes.length() < BUFFER_BYTES ? Bytes.of(bytes.copy()) : bytes);
      kept.put(file, new SoftReference<>(content));
    }
    return content;
  }

  private static Bytes read(Path file, BasicFileAttributes attributes, Limits limits) {
    return TextFile.bytesOf(file, attributes.size(), limits, BUFFER.get());
  }
}
