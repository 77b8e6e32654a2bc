/**
 * The checks. A check takes its input and returns a {@code CheckResult}; it knows no goal, cache,
 * baseline or renderer. File checks see one part of a file at a time, and module checks run after
 * them.
 */
@NullMarked
package dev.jsongate.engine.check;

import org.jspecify.annotations.NullMarked;
