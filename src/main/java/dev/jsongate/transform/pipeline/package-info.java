/** Reads a pipeline file, and runs its steps on an input. */
@NullMarked
package dev.jsongate.transform.pipeline;

import org.jspecify.annotations.NullMarked;
