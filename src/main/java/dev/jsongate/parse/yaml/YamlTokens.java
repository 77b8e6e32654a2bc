package dev.jsongate.parse.yaml;

import dev.jsongate.tree.Comment;
import dev.jsongate.tree.YamlDetails.Quirk;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.ScannerException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.scanner.Scanner;
import org.snakeyaml.engine.v2.scanner.ScannerImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.tokens.Token;

/**
 * Passes the tokens of the library's scanner to the library's parser, and shows each one to the
 * inspectors. The parser asks for each token many times, so we scan in batches: that keeps the
 * scanner out of the parser's methods, which a cold JVM then compiles much sooner.
 */
final class YamlTokens implements Scanner {
  private static final int BATCH_SIZE = 256;

  private final StreamReader reader;
  private final Scanner scanner;
  private final ScalarRecovery recovery;
  private final IndentationInspector indentation;
  private final List<TokenInspector> inspectors = new ArrayList<>();
  private final Token[] tokens = new Token[BATCH_SIZE];
  private final Token.ID[] ids = new Token.ID[BATCH_SIZE];
  private int position;
  private int count;
  private int inspected;

  /** It is thrown only when the parser gets there, since the parser may find an earlier error. */
  private @Nullable YamlEngineException failure;

  /** The inspectors add to {@code comments} and {@code quirks}. */
  YamlTokens(YamlText text, LoadSettings settings, List<Comment> comments, List<Quirk> quirks) {
    this.reader = new StreamReader(settings, text.text());
    this.scanner = new ScannerImpl(settings, reader);
    this.recovery = new ScalarRecovery(text, reader);
    this.indentation = new IndentationInspector(text, quirks);
    inspectors.add(indentation);
    if (GapInspector.isNeededFor(text.text())) {
      inspectors.add(new GapInspector(text, comments, quirks));
    }
    if (InvisibleCharacterInspector.isNeededFor(text.text())) {
      inspectors.add(new InvisibleCharacterInspector(text, quirks));
    }
    scanBatch();
  }

  @Override
  public boolean checkToken(Token.ID choice) {
    return ids[current()] == choice;
  }

  @Override
  public boolean checkToken(Token.ID... choices) {
    Token.ID id = ids[current()];
    for (Token.ID choice : choices) {
      if (id == choice) {
        return true;
      }
    }
    return choices.length == 0;
  }

  @Override
  public boolean hasNext() {
    return position < count || failure != null;
  }

  @Override
  public Token peekToken() {
    return tokens[current()];
  }

  @Override
  public Token next() {
    Token token = peekToken();
    if (++position == count && failure == null && ids[count - 1] != Token.ID.StreamEnd) {
      scanBatch();
    }
    return token;
  }

  @Override
  public void resetDocumentIndex() {
    scanner.resetDocumentIndex();
  }

  private int current() {
    if (position == count) {
      throw failure != null ? failure : new NoSuchElementException();
    }
    return position;
  }

  private void scanBatch() {
    position = 0;
    count = 0;
    inspected = 0;
    try {
      do {
        scanToken();
      } while (count < BATCH_SIZE && ids[count - 1] != Token.ID.StreamEnd);
    } catch (YamlEngineException e) {
      failure = e;
    }
    inspectNewTokens();
  }

  private void inspectNewTokens() {
    for (TokenInspector inspector : inspectors) {
      for (int i = inspected; i < count; i++) {
        inspector.inspect(tokens[i], ids[i]);
      }
    }
    inspected = count;
  }

  private void scanToken() {
    Token scanned = peekScanner();
    Token recovered = null;
    if (recovery.hasTokenBefore(scanned)) {
      inspectNewTokens();
      recovered = recovery.take(indentation.indentation());
    }
    Token token = recovered != null ? recovered : scanner.next();

    tokens[count] = token;
    ids[count++] = token.getTokenId();
  }

  private Token peekScanner() {
    while (true) {
      try {
        return scanner.peekToken();
      } catch (ScannerException e) {
        recovery.recoverFrom(e);
      } catch (NumberFormatException e) {
        throw ScalarRecovery.badEscapeAt(reader.getMark());
      }
    }
  }
}
