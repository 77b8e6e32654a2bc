/**
 * Text to one immutable tree with spans, comments and numbers as written. JSON, JSONC, JSON5 and
 * JSON Lines share one scanner and grammar, which recover from mistakes; YAML and TOML are read
 * through libraries that load only when such a file is met.
 */
@NullMarked
package dev.jsongate.syntax;

import org.jspecify.annotations.NullMarked;
