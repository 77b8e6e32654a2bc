package dev.jsongate.parse;

import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.source.Bytes;
import dev.jsongate.source.Encoding;
import dev.jsongate.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;

/** Reads a file of any size in runs of whole lines. */
public final class LineChunks {
  /** Small enough for the trees of one run to die young. */
  public static final int CHUNK_BYTES = 1 << 17;

  private final Path file;
  private final InputStream in;
  private final Limits limits;
  private final Encoding encoding;
  private final byte[] lineFeed;
  private final byte[] carriageReturn;
  private byte[] buffer = new byte[CHUNK_BYTES];
  private int filled;
  private int linesBefore;
  private boolean skippingLine;

  private LineChunks(Path file, InputStream in, Limits limits) throws IOException {
    this.file = file;
    this.in = in;
    this.limits = limits;
    this.filled = in.readNBytes(buffer, 0, buffer.length);
    this.encoding = Encoding.detect(Bytes.of(Arrays.copyOf(buffer, filled)));
    this.lineFeed = "\n".getBytes(encoding.charset());
    this.carriageReturn = "\r".getBytes(encoding.charset());
  }

  /** Passes on each run. A line that is past the limit on size is reported and left out. */
  public static void read(
      Path file, Limits limits, Consumer<TextFile> chunks, Consumer<Finding> findings) {
    try (InputStream in = Files.newInputStream(file)) {
      new LineChunks(file, in, limits).readAll(chunks, findings);
    } catch (IOException e) {
      findings.accept(ConfigRules.unreadable(file, e));
    }
  }

  private void readAll(Consumer<TextFile> chunks, Consumer<Finding> findings) throws IOException {
    drop(encoding.markLength());
    while (filled > 0) {
      if (skippingLine) {
        skipLine();
        continue;
      }
      int end = filled < buffer.length ? filled : lastLineEnd();
      if (end > 0) {
        TextFile chunk = TextFile.part(file, Arrays.copyOf(buffer, end), encoding, linesBefore);
        drop(end);
        chunks.accept(chunk);
        linesBefore += chunk.source().lines().count() - 1;
      } else if (buffer.length < limits.largestDocument()) {
        resize((int) Math.min(2L * buffer.length, limits.largestDocument()));
      } else {
        findings.accept(
            limits.tooLarge(Source.part(file, "", linesBefore).span(0, 0), "this line").finding());
        skippingLine = true;
      }
    }
  }

  private void skipLine() throws IOException {
    for (int at = 0; at + lineFeed.length <= filled; at += lineFeed.length) {
      if (endsLine(at)) {
        skippingLine = false;
        linesBefore++;
        drop(at + lineFeed.length);
        return;
      }
    }
    drop(filled < buffer.length ? filled : filled - lineFeed.length);
  }

  private int lastLineEnd() {
    int at = filled - lineFeed.length;
    while (at >= 0 && !endsLine(at)) {
      at -= lineFeed.length;
    }
    return at + lineFeed.length;
  }

  /** A carriage return ends a line only once it is known that no line feed follows. */
  private boolean endsLine(int at) {
    int next = at + lineFeed.length;
    return holds(lineFeed, at)
        || (holds(carriageReturn, at)
            && next + lineFeed.length <= filled
            && !holds(lineFeed, next));
  }

  private boolean holds(byte[] unit, int at) {
    return buffer[at] == unit[0]
        && Arrays.equals(buffer, at, at + unit.length, unit, 0, unit.length);
  }

  private void drop(int count) throws IOException {
    filled -= count;
    System.arraycopy(buffer, count, buffer, 0, filled);
    resize(filled < CHUNK_BYTES ? CHUNK_BYTES : buffer.length);
  }

  private void resize(int length) throws IOException {
    buffer = length == buffer.length ? buffer : Arrays.copyOf(buffer, length);
    filled += in.readNBytes(buffer, filled, length - filled);
  }
}
