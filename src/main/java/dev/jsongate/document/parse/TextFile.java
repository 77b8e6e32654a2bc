package dev.jsongate.document.parse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.document.parse.common.PlaceholderMode;
import dev.jsongate.document.parse.toml.TomlReader;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.source.Bytes;
import dev.jsongate.source.Checksums;
import dev.jsongate.source.Decoded;
import dev.jsongate.source.Encoding;
import dev.jsongate.source.Position;
import dev.jsongate.source.SafeFiles;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file as it was read: its bytes, and the text that they encode. */
public final class TextFile {
  private final String name;

  /** The file whose {@link #bytes} are decoded on first use. */
  private final @Nullable Path undecodedFile;

  /** Well-formed bytes are dropped once they are decoded, since the text can be encoded again. */
  private @Nullable Bytes bytes;

  private volatile @Nullable Content content;
  private @Nullable Reading lastReading;
  private PlaceholderMode filtering = PlaceholderMode.NONE;

  private record Content(Decoded decoded, Source source) {}

  private record Reading(Syntax syntax, Limits limits, PlaceholderMode mode, Parsed parsed) {}

  private TextFile(Path file, Bytes bytes) {
    this.name = file.toString();
    this.undecodedFile = file;
    this.bytes = bytes;
  }

  private TextFile(Bytes bytes, Decoded decoded, Source source) {
    this.name = source.name();
    this.undecodedFile = null;
    keep(bytes, decoded, source);
  }

  /**
   * Reads a file. It is decoded only if its text is needed, which it isn't for a checksum.
   *
   * @throws FindingException if it can't be read, or is too large
   */
  public static TextFile read(Path file, Limits limits) {
    return new TextFile(file, bytesOf(file, attributesOf(file).size(), limits, new byte[0]));
  }

  /** The first step of {@link #read}, for a caller that plans by the size. */
  public static BasicFileAttributes attributesOf(Path file) {
    try {
      return SafeFiles.attributes(file);
    } catch (IOException e) {
      throw new FindingException(ConfigRules.unreadable(file, e));
    }
  }

  /**
   * The second step of {@link #read}, for a caller that may not need the text. A file that fits is
   * read into the buffer.
   */
  public static Bytes bytesOf(Path file, long size, Limits limits, byte[] buffer) {
    if (size > limits.largestDocument()) {
      throw limits.tooLarge(Span.wholeFile(file), "the file");
    }
    try {
      return SafeFiles.read(file, size, buffer);
    } catch (IOException e) {
      throw new FindingException(ConfigRules.unreadable(file, e));
    }
  }

  public static TextFile of(Path file, byte[] bytes) {
    return of(file, Bytes.of(bytes));
  }

  public static TextFile of(Path file, Bytes bytes) {
    Decoded decoded = Decoded.of(bytes);
    return new TextFile(bytes, decoded, Source.of(file, decoded.text()));
  }

  /** The first bytes of a buffer, which start at this position of a file. */
  static TextFile part(Path file, byte[] buffer, int length, Encoding encoding, Position start) {
    Decoded decoded = Decoded.of(buffer, 0, length, encoding);
    return new TextFile(
        Bytes.of(buffer, length), decoded, Source.part(file, decoded.text(), start));
  }

  /** Bytes that are not a file on disk. */
  public static TextFile named(String name, byte[] bytes) {
    Decoded decoded = Decoded.of(bytes);
    return new TextFile(Bytes.of(bytes), decoded, Source.named(name, decoded.text()));
  }

  /** A resource of the plugin, by its path from a class. Findings call it by the {@code name}. */
  public static TextFile ofResource(Class<?> owner, String path, String name) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(path))) {
      return named(name, in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void keep(Bytes stored, Decoded decoded, Source source) {
    bytes = decoded.malformed() == null ? null : Bytes.of(stored.copy());
    content = new Content(decoded, source);
  }

  private Content content() {
    Content known = content;
    return known != null ? known : decodeOnce();
  }

  private synchronized Content decodeOnce() {
    if (content == null) {
      Bytes stored = requireNonNull(bytes);
      Decoded decoded = Decoded.of(stored);
      Path file = requireNonNull(undecodedFile);
      keep(stored, decoded, Source.of(file, decoded.text(), Checksums.of(stored)));
    }
    return requireNonNull(content);
  }

  /** The name of its {@link #source}. */
  public String name() {
    return name;
  }

  public synchronized byte[] bytes() {
    return bytes != null ? bytes.copy() : encoding().encode(source().text());
  }

  public Source source() {
    return content().source();
  }

  public Encoding encoding() {
    return content().decoded().encoding();
  }

  /** The finding for bytes that aren't valid in the file's encoding, if there are any. */
  public @Nullable Finding malformed() {
    return MalformedBytes.finding(source(), content().decoded());
  }

  /** This file as a resource that Maven filters, for readers that know nothing of that. */
  public TextFile filteredBy(PlaceholderMode mode) {
    if (mode.filter() == null) {
      return this;
    }
    TextFile filtered = new TextFile(Bytes.of(bytes()), content().decoded(), source());
    filtered.filtering = mode;
    return filtered;
  }

  public PlaceholderMode filtering() {
    return filtering;
  }

  public Parsed parse(Syntax syntax, Limits limits) {
    return parse(syntax, limits, filtering);
  }

  /** Parses the text. If its bytes are malformed, there are no documents and no fixes. */
  public Parsed parse(Syntax syntax, Limits limits, PlaceholderMode mode) {
    Reading reading = lastReading;
    if (reading == null
        || reading.syntax() != syntax
        || !reading.mode().equals(mode)
        || !reading.limits().isSameAs(limits)) {
      reading = new Reading(syntax, limits, mode, parseUncached(syntax, limits, mode));
      lastReading = reading;
    }
    return reading.parsed();
  }

  private Parsed parseUncached(Syntax syntax, Limits limits, PlaceholderMode mode) {
    Parsed parsed = Parser.parse(syntax, source(), limits, mode);
    Finding malformed = malformed();
    if (syntax == Syntax.TOML && !encoding().charset().equals(UTF_8)) {
      return Parsed.failed(TomlReader.wrongEncoding(source(), encoding()));
    }
    // Java reads a .properties file as ISO 8859-1, in which every byte is valid.
    if (malformed == null || syntax == Syntax.PROPERTIES) {
      return parsed;
    }
    List<Finding> errors = new ArrayList<>(List.of(malformed));
    int at = requireNonNull(malformed.span()).start();
    for (Finding error : parsed.errors()) {
      Span span = requireNonNull(error.span());
      if (at < span.start() || at > span.end()) {
        errors.add(error.withFix(null));
      }
    }
    return new Parsed(List.of(), errors);
  }
}
