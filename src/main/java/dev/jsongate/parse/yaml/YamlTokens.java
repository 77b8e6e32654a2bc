package dev.jsongate.parse.yaml;

import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.ScannerException;
import org.snakeyaml.engine.v2.scanner.Scanner;
import org.snakeyaml.engine.v2.scanner.ScannerImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.tokens.Token;

/**
 * Passes the tokens of the library's scanner to the library's parser, and shows each one to a
 * {@link LayoutInspector}. It keeps the current token, because the parser asks for it many times,
 * and the scanner would check its look-ahead each time.
 */
final class YamlTokens implements Scanner {
  private final StreamReader reader;
  private final Scanner scanner;
  private final ScalarRecovery recovery;
  private final LayoutInspector layout;
  private @Nullable Token current;
  private Token.@Nullable ID currentId;

  YamlTokens(YamlText text, LoadSettings settings, LayoutInspector layout) {
    this.reader = new StreamReader(settings, text.text());
    this.scanner = new ScannerImpl(settings, reader);
    this.recovery = new ScalarRecovery(text, reader);
    this.layout = layout;
  }

  @Override
  public boolean checkToken(Token.ID choice) {
    if (current == null) {
      advance();
    }
    return currentId == choice;
  }

  @Override
  public boolean checkToken(Token.ID... choices) {
    for (Token.ID choice : choices) {
      if (checkToken(choice)) {
        return true;
      }
    }
    return choices.length == 0 && hasNext();
  }

  @Override
  public boolean hasNext() {
    return current != null || currentId != Token.ID.StreamEnd;
  }

  @Override
  public Token peekToken() {
    return current != null ? current : advance();
  }

  @Override
  public Token next() {
    Token token = peekToken();
    current = null;
    return token;
  }

  @Override
  public void resetDocumentIndex() {
    scanner.resetDocumentIndex();
  }

  private Token advance() {
    Token scanned = scan();
    Token recovered = recovery.takeBefore(scanned, layout.indentation());
    Token token = recovered != null ? recovered : scanner.next();
    current = token;
    currentId = token.getTokenId();
    layout.inspect(token, currentId);
    return token;
  }

  private Token scan() {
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
