package dev.jsongate.parse.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsongate.tree.Chars;
import dev.jsongate.tree.YamlDetails.Quirk;
import java.util.List;
import org.snakeyaml.engine.v2.tokens.ScalarToken;
import org.snakeyaml.engine.v2.tokens.Token;

/** Finds characters that look like white space in YAML's structure, but are text to YAML. */
final class InvisibleCharacterInspector implements TokenInspector {
  private final YamlText yaml;
  private final String text;
  private final List<Quirk> quirks;
  private Token.ID previous = Token.ID.StreamStart;
  private int previousLine = -1;

  InvisibleCharacterInspector(YamlText yaml, List<Quirk> quirks) {
    this.yaml = yaml;
    this.text = yaml.text();
    this.quirks = quirks;
  }

  static boolean isNeededFor(String text) {
    return text.getBytes(UTF_8).length > text.length()
        && text.chars().anyMatch(c -> c > 0x7F && Chars.isInvisible(c));
  }

  @Override
  public void inspect(Token token, Token.ID id) {
    if (token instanceof ScalarToken scalar) {
      inspectScalar(scalar, yaml.start(token), yaml.end(token));
    }
    previous = id;
    if (yaml.end(token) > yaml.start(token)) {
      previousLine = token.getStartMark().orElseThrow().getLine();
    }
  }

  private void inspectScalar(ScalarToken scalar, int start, int end) {
    if (!scalar.isPlain()) {
      if (previous == Token.ID.Key && start + 1 < end) {
        addIfInvisible(start + 1);
      }
      return;
    }
    boolean startsLine = scalar.getStartMark().orElseThrow().getLine() > previousLine;
    if (startsLine || previous == Token.ID.Key || previous == Token.ID.BlockEntry) {
      int found = inStartOfEntry(text, start, end);
      if (found >= 0) {
        addIfInvisible(found);
      }
    }
    if (scalar.getEndMark().orElseThrow().getLine()
        > scalar.getStartMark().orElseThrow().getLine()) {
      for (int line = yaml.nextLine(start); line < end; line = yaml.nextLine(line)) {
        addIfInvisible(yaml.afterSpaces(line));
      }
    }
  }

  private void addIfInvisible(int at) {
    if (Chars.isInvisible(text.charAt(at))) {
      quirks.add(new Quirk(Quirk.Kind.INVISIBLE_CHARACTER, at, at + 1));
    }
  }

  /**
   * The offset of an invisible character in the indentation of a list item or key, or in place of
   * the space after its dash or colon; -1 if there is none.
   */
  static int inStartOfEntry(String text, int start, int end) {
    int first = start;
    while (first < end && (text.charAt(first) == ' ' || text.charAt(first) == '-')) {
      first++;
    }
    if (first < end && Chars.isInvisible(text.charAt(first))) {
      return first;
    }
    for (int i = first + 1; i < end && text.charAt(i) > ' '; i++) {
      if (text.charAt(i - 1) == ':' && Character.isSpaceChar(text.charAt(i))) {
        return i;
      }
    }
    return -1;
  }
}
