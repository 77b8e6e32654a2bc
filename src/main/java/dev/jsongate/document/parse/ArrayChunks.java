package dev.jsongate.document.parse;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.document.parse.common.PlaceholderMode;
import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Related;
import dev.jsongate.source.Position;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a JSON file of any size whose root is an array, in chunks of whole items. It cuts the text
 * at commas between items, and the ordinary parser reads each chunk with brackets in place of those
 * commas. No chunk is empty, so the file is well formed exactly if every chunk is.
 */
public final class ArrayChunks {
  /** An item that is still open after this many bytes may lack a bracket or a quote. */
  private static final int SUSPICIOUS_BYTES = 1 << 20;

  private final ChunkBuffer buffer;
  private final Limits limits;
  private final PlaceholderMode mode;
  private Position start = Position.FIRST;
  private int index;

  /** Null until the first chunk has been read. */
  private @Nullable Span opener;

  private ArrayChunks(ChunkBuffer buffer, Limits limits, PlaceholderMode mode) {
    this.buffer = buffer;
    this.limits = limits;
    this.mode = mode;
  }

  /**
   * The opening bracket of the file's root array, or null if the root is not an array.
   *
   * @throws FindingException if the file can't be read
   */
  public static @Nullable Span openerOf(Path file, Limits limits) {
    try (InputStream in = Files.newInputStream(file)) {
      ChunkBuffer buffer = new ChunkBuffer(file, in, limits);
      Span first = firstCharacter(buffer.text(buffer.size(), Position.FIRST).source());
      return first.text().equals("[") ? first : null;
    } catch (IOException e) {
      throw new FindingException(ConfigRules.unreadable(file, e));
    }
  }

  /**
   * Passes on each chunk of a file that has an {@link #openerOf opener}. It stops after a syntax
   * error that makes the ends of the later items uncertain.
   *
   * @throws FindingException if the file can't be read, or an item exceeds the size limit
   */
  public static void read(
      Path file, Limits limits, PlaceholderMode mode, Consumer<ArrayChunk> chunks) {
    try (InputStream in = Files.newInputStream(file)) {
      ArrayChunks reader = new ArrayChunks(new ChunkBuffer(file, in, limits), limits, mode);
      ArrayChunk chunk;
      do {
        chunk = reader.next();
        chunks.accept(chunk);
      } while (!chunk.isLast());
    } catch (IOException e) {
      throw new FindingException(ConfigRules.unreadable(file, e));
    }
  }

  private ArrayChunk next() throws IOException {
    while (!buffer.hasEndOfFile()) {
      int comma = ItemSeparators.last(buffer);
      if (comma > 0) {
        return takeUpTo(comma);
      }
      ArrayChunk broken = buffer.size() == SUSPICIOUS_BYTES ? brokenStart() : null;
      if (broken != null) {
        return broken;
      }
      if (!buffer.grow()) {
        throw itemTooLarge();
      }
    }
    TextFile text = buffer.text(buffer.size(), start);
    return chunk(text, parse(text, false), true);
  }

  /** The comma ends this chunk, and also starts the next one. */
  private ArrayChunk takeUpTo(int comma) throws IOException {
    TextFile text = buffer.text(comma + buffer.unitSize(), start);
    buffer.drop(comma);
    start = text.source().position(text.source().text().length() - 1);
    Parsed parsed = parse(text, true);
    List<Finding> certain = upToFirstDoubt(parsed.errors());
    return certain.isEmpty()
        ? chunk(text, parsed, false)
        : chunk(text, new Parsed(List.of(), certain), true);
  }

  /** The start of an item that doesn't end, if a syntax error there is the cause. */
  private @Nullable ArrayChunk brokenStart() {
    int comma = ItemSeparators.likeliest(buffer);
    if (comma == 0) {
      return null;
    }
    TextFile text = buffer.text(comma + buffer.unitSize(), start);
    List<Finding> certain = upToFirstDoubt(parse(text, true).errors());
    // A cut inside an item causes errors too, but these reach to the cut.
    boolean isReal =
        !certain.isEmpty()
            && requireNonNull(certain.get(certain.size() - 1).span()).end()
                < text.source().text().length() / 2;
    return isReal ? chunk(text, new Parsed(List.of(), certain), true) : null;
  }

  /**
   * The errors up to the first that makes the structure uncertain; none if there is no such error.
   */
  private static List<Finding> upToFirstDoubt(List<Finding> errors) {
    for (int i = 0; i < errors.size(); i++) {
      Finding error = errors.get(i);
      if (SyntaxRule.obscuresStructure(error) || error.is(SyntaxRule.INVALID_ENCODING.rule())) {
        return errors.subList(0, i + 1);
      }
    }
    return List.of();
  }

  private Parsed parse(TextFile text, boolean endsWithComma) {
    Finding malformed = text.malformed();
    if (malformed != null) {
      return Parsed.failed(malformed);
    }
    StringBuilder array = new StringBuilder(text.source().text());
    if (opener != null) {
      array.setCharAt(0, '[');
    }
    if (endsWithComma) {
      array.setCharAt(array.length() - 1, ']');
    }
    return Parser.parse(Syntax.JSON, text.source().withText(array.toString()), limits, mode)
        .withErrors(this::withRealOpener);
  }

  private Finding withRealOpener(Finding error) {
    List<Related> places = new ArrayList<>();
    for (Related place : error.related()) {
      places.add(
          opener != null && place.span().start() == 0 ? new Related(opener, place.note()) : place);
    }
    return error.withRelated(places);
  }

  private ArrayChunk chunk(TextFile text, Parsed parsed, boolean isLast) {
    boolean isFirst = opener == null;
    opener = opener != null ? opener : firstCharacter(text.source());
    ArrayChunk chunk = new ArrayChunk(text, parsed, index, isFirst, isLast);
    parsed.documents().forEach(items -> index += Values.children(items.root()).size());
    return chunk;
  }

  private FindingException itemTooLarge() {
    Source source = buffer.text(ChunkBuffer.INITIAL_BYTES, start).source();
    Span item = firstCharacter(source, firstCharacter(source).end());
    Finding finding = limits.tooLarge(item, "this item").finding();
    return new FindingException(
        finding
            .withPointer(Pointers.child("", index))
            .withRelated(item, "the rest of the file was not checked"));
  }

  private static Span firstCharacter(Source source) {
    return firstCharacter(source, 0);
  }

  private static Span firstCharacter(Source source, int from) {
    String text = source.text();
    int at = from;
    while (at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return source.span(at, Math.min(at + 1, text.length()));
  }
}
