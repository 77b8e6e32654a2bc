/**
 * Values in and out: any file that we read, CSV and XML too, as one tree whose spans point into it;
 * and a tree as JSON, JSON Lines, YAML, CSV or XML. Of the gate's checks, only that of seals needs
 * it.
 */
@NullMarked
package dev.jsongate.convert;

import org.jspecify.annotations.NullMarked;
