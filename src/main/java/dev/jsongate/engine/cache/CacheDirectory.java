package dev.jsongate.engine.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jsongate.source.SafeFiles;
import dev.jsongate.source.TemporaryFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A cache file in a directory that the user has named. No {@code clean} empties that directory, so
 * the files that were used least recently are deleted. Other builds may use it at the same time.
 *
 * @param mostBytes what the cache files of all builds may take together
 */
public record CacheDirectory(CacheFile current, long mostBytes) implements CacheStore {
  private static final long MOST_BYTES = 256L << 20;

  /** What a file takes on a disk, however small it is. */
  private static final long BLOCK_BYTES = 4_096;

  /** Each module has a file, so a look at all files for each module would take quadratic time. */
  private static final Duration BETWEEN_CLEANUPS = Duration.ofMinutes(1);

  private record Entry(Path file, long bytes, FileTime lastUse) {}

  /** The files are in a subdirectory, since {@code named} may also hold the user's own. */
  public static CacheDirectory of(Path named, long id) {
    return new CacheDirectory(CacheFile.of(named.resolve("jsongate-cache"), id), MOST_BYTES);
  }

  @Override
  public CacheContents read() {
    try {
      Files.setLastModifiedTime(current.file(), FileTime.from(Instant.now()));
    } catch (IOException e) {
      // The file is missing or read-only. Its time only decides when it is deleted.
    }
    return current.read();
  }

  @Override
  public void write(CacheContents contents) throws IOException {
    current.write(contents);
    // Its time is that of the last cleanup.
    Path gitignore = current.file().resolveSibling(".gitignore");
    if (!Files.exists(gitignore)) {
      SafeFiles.write(gitignore, "*\n".getBytes(UTF_8));
    } else if (isRecent(Files.getLastModifiedTime(gitignore))) {
      return;
    }
    cleanUp(requireNonNull(gitignore.getParent()));
    Files.setLastModifiedTime(gitignore, FileTime.from(Instant.now()));
  }

  private static boolean isRecent(FileTime time) {
    return Duration.between(time.toInstant(), Instant.now()).abs().compareTo(BETWEEN_CLEANUPS) < 0;
  }

  private void cleanUp(Path directory) throws IOException {
    TemporaryFiles.removeAbandoned(directory);
    List<Entry> entries = entriesIn(directory);
    entries.sort(Comparator.comparing(Entry::lastUse).reversed());
    long total = 0;
    for (Entry entry : entries) {
      total += Math.max(entry.bytes(), BLOCK_BYTES);
      if (total > mostBytes) {
        Files.deleteIfExists(entry.file());
      }
    }
  }

  private static List<Entry> entriesIn(Path directory) throws IOException {
    List<Entry> entries = new ArrayList<>();
    try (Stream<Path> files = Files.list(directory)) {
      for (Path file : files.filter(CacheFile::hasNameOfOne).toList()) {
        try {
          BasicFileAttributes attributes =
              Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
          if (attributes.isRegularFile()) {
            entries.add(new Entry(file, attributes.size(), attributes.lastModifiedTime()));
          }
        } catch (NoSuchFileException e) {
          // Another build has deleted it.
        }
      }
    }
    return entries;
  }
}
