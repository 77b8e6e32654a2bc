package dev.jsongate.parse.yaml;

import org.snakeyaml.engine.v2.tokens.Token;

/** Looks at each token of a text, in order, for what the library's events don't show. */
interface TokenInspector {
  void inspect(Token token, Token.ID id);
}
