/**
 * Bytes to text, and offsets to lines and columns. Also the way back: edits to a text, and writing
 * a file without damaging it.
 */
@NullMarked
package dev.jsongate.source;

import org.jspecify.annotations.NullMarked;
