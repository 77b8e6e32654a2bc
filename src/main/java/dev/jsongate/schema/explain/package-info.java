/**
 * Turns the failures of an evaluation into one finding for each cause, with its message and help.
 */
@NullMarked
package dev.jsongate.schema.explain;

import org.jspecify.annotations.NullMarked;
