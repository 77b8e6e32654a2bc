package dev.jsongate.syntax;

import java.util.ArrayList;
import dev.jsongate.source.Decoded;
import dev.jsongate.source.Encoding;
import java.nio.file.Files;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import java.util.function.Function;
import java.io.IOException;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.nio.file.Path;
import dev.jsongate.finding.Rule;
import dev.jsongate.source.SafeFiles;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import static java.util.Objects.requireNonNull;

/** A file as it was read: its bytes, and the text that they stand for. */
public final class TextFile {
  public static final Rule UNREADABLE = Rule.error("config/unreadable-file", "A file or folder that can't be read.");

  private static final long MEGABYTE = 1 << 20;

  private final byte[] bytes;
  private final Decoded decoded;
  private final Source source;

  private TextFile(byte[] bytes, Function<String, Source> naming) {
    this.bytes = bytes;
    this.decoded = Decoded.of(bytes);
    this.source = naming.apply(decoded.text());
  }

  /**
   * Reads a file.
   *
   * @throws FindingException if it can't be read, or is too large
   */
  public static TextFile read(Path file, Limits limits) {
    try {
      if (SafeFiles.size(file) > limits.of(Limit.SIZE) * MEGABYTE) {
        throw limits.passed(Limit.SIZE, Span.wholeFile(file), "the file has too many megabytes");
      }
      return of(file, Files.readAllBytes(file));
    } catch (IOException e) {
      throw new FindingException(unreadable(file, e));
    }
  }

  public static TextFile of(Path file, byte[] bytes) {
    return new TextFile(bytes, text -> Source.of(file, text));
  }

  /** Bytes that are no file on disk. */
  public static TextFile named(String name, byte[] bytes) {
    return new TextFile(bytes, text -> Source.named(name, text));
  }

  public static Finding unreadable(Path file, IOException failure) {
    return UNREADABLE.at(Span.wholeFile(file), "this can't be read: " + SafeFiles.reason(failure)).withHelp("mend it, or exclude it");
  }

  public byte[] bytes() {
    return bytes;
  }

  public Source source() {
    return source;
  }

  public Encoding encoding() {
    return decoded.encoding();
  }

  /** The finding for bytes that aren't valid in the file's encoding, if there are any. */
  public @Nullable Finding malformed() {
    return MalformedBytes.finding(source, decoded);
  }

  /** Reads the text. Where that is only a guess at the bytes, there are no documents and no fixes. */
  public Parsed parse(Syntax syntax, Limits limits) {
    Parsed parsed = syntax.parse(source, limits);
    Finding malformed = malformed();
    if (malformed == null) {
      return parsed;
    }
    List<Finding> mistakes = new ArrayList<>(List.of(malformed));
    int at = requireNonNull(malformed.span()).start();
    for (Finding mistake : parsed.mistakes()) {
      Span span = requireNonNull(mistake.span());
      if (at < span.start() || at > span.end()) {
        mistakes.add(mistake.withFix(null));
      }
    }
    return new Parsed(List.of(), mistakes);
  }
}
