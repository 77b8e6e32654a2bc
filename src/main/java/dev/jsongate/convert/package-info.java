/**
 * Reads any supported file, also CSV and XML, as one tree whose spans point into the file. Writes a
 * tree as JSON, JSON Lines, YAML, CSV or XML. Of the checks, only the seal check uses this package.
 */
@NullMarked
package dev.jsongate.convert;

import org.jspecify.annotations.NullMarked;
