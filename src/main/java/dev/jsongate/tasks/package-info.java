/**
 * The goals that prepare, compare and protect files rather than check them: {@code transform},
 * {@code diff}, {@code infer} and {@code seal}. They borrow the gate's workbench, and the gate
 * knows nothing of them.
 */
@NullMarked
package dev.jsongate.tasks;

import org.jspecify.annotations.NullMarked;
