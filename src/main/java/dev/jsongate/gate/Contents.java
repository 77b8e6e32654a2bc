package dev.jsongate.gate;

import dev.jsongate.finding.Limits;
import dev.jsongate.syntax.TextFile;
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
    private byte[] bytes;
    private @Nullable TextFile text;

    private Content(Path file, BasicFileAttributes attributes, byte[] bytes) {
      this.file = file;
      this.attributes = attributes;
      this.bytes = bytes;
    }

    byte[] bytes() {
      return text == null ? bytes : text.bytes();
    }

    TextFile text() {
      if (text == null) {
        text = TextFile.of(file, bytes);
        bytes = new byte[0];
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

  Content of(Path file, BasicFileAttributes attributes, Limits limits) {
    SoftReference<Content> reference = shared ? kept.get(file) : null;
    Content content = reference == null ? null : reference.get();
    if (content == null
        || !content.isCurrent(attributes)
        || attributes.size() > limits.largestDocument()) {
      content = new Content(file, attributes, TextFile.bytesOf(file, attributes.size(), limits));
      if (shared) {
        kept.put(file, new SoftReference<>(content));
      }
    }
    return content;
  }
}
