/**
 * The mojos, and all else that knows Maven. The model goes in as raw elements and properties, and a
 * run comes out as log lines, reports and perhaps a failure. Nothing here is meant to be called by
 * other code.
 */
@NullMarked
package dev.jsongate.maven;

import org.jspecify.annotations.NullMarked;
