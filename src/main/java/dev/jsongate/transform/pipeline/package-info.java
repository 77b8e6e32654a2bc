/**
 * Reads a pipeline file, and runs its steps on a value. Every value keeps the span of the text that
 * it came from, so that a finding of any step points at the source.
 */
@NullMarked
package dev.jsongate.transform.pipeline;

import org.jspecify.annotations.NullMarked;
