package dev.jsongate.source;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** Reads and writes files so that nothing hangs, and no reader ever sees half a file. */
public final class SafeFiles {

  private SafeFiles() {}

  /**
   * The attributes of a regular file. Anything else is rejected, since opening a pipe could block
   * forever.
   */
  public static BasicFileAttributes attributes(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      throw new IOException(
          attributes.isDirectory() ? "it is a directory" : "it is not a regular file");
    }
    return attributes;
  }

  /**
   * Reads a regular file of this expected size, into the buffer if it fits. The older stream loads
   * far less code than a channel, which matters in a cold JVM.
   */
  public static Bytes read(Path file, long size, byte[] buffer) throws IOException {
    if (size < buffer.length) {
      try (InputStream in = new FileInputStream(file.toString())) {
        // With room to spare, one call also shows that the file hasn't grown.
        if (in.read(buffer, 0, (int) size + 1) == size) {
          return Bytes.of(buffer, (int) size);
        }
      } catch (FileNotFoundException e) {
        // The channel below reports the cause, and opens names that the locale can't encode.
      }
    }
    return Bytes.of(Files.readAllBytes(file));
  }

  /** Creates or replaces a file of our own, with its directories. */
  public static void write(Path file, byte[] content) throws IOException {
    putInPlace(file, temporary -> Files.write(temporary, content, StandardOpenOption.CREATE_NEW));
  }

  /** Moves a finished file to the place of a file of our own, also from another file system. */
  public static void move(Path finished, Path file) throws IOException {
    putInPlace(file, temporary -> Files.move(finished, temporary));
  }

  private interface Creation {
    void create(Path file) throws IOException;
  }

  private static void putInPlace(Path file, Creation creation) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    Path temporary = TemporaryFiles.beside(file);
    try {
      creation.create(temporary);
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /**
   * Replaces the content of a user's file, keeping its owner, permissions and links.
   *
   * @throws IOException also if the file no longer contains {@code expected}, or is read-only
   */
  public static void rewrite(Path file, byte[] expected, byte[] content) throws IOException {
    Path target = file.toRealPath();
    if (!Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    Path temporary = TemporaryFiles.beside(target);
    try {
      Files.copy(target, temporary, StandardCopyOption.COPY_ATTRIBUTES);
      overwrite(temporary, content);
      if (!Arrays.equals(Files.readAllBytes(target), expected)) {
        throw new IOException("it was edited while it was being checked");
      }
      if (hasHardLinks(target)) {
        // A rename would separate the file from its other names.
        overwrite(target, content);
      } else {
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Creates or replaces a file that we write and users keep. */
  public static void save(Path file, byte[] content) throws IOException {
    if (Files.exists(file)) {
      TemporaryFiles.removeAbandoned(requireNonNull(file.toRealPath().getParent()));
      rewrite(file, Files.readAllBytes(file), content);
    } else {
      write(file, content);
    }
  }

  private static void overwrite(Path file, byte[] content) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      ByteBuffer remaining = ByteBuffer.wrap(content);
      while (remaining.hasRemaining()) {
        channel.write(remaining);
      }
      channel.truncate(content.length).force(false);
    }
  }

  private static boolean hasHardLinks(Path file) throws IOException {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix")
        && (Integer) Files.getAttribute(file, "unix:nlink") > 1;
  }

  /** Why an operation failed, in words: the JDK's own message is often just the path. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "it doesn't exist, or is a link to nothing";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return requireNonNullElse(reason, failure.getClass().getSimpleName());
  }

  /** A text that changes when a file is replaced, or a directory gets another entry. */
  public static String stamp(Path path) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      return attributes.size() + " " + attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS);
    } catch (IOException e) {
      return "missing";
    }
  }
}
