/**
 * The goals that work on files rather than check them: {@code fetch-schemas}, {@code diff}, {@code
 * infer} and {@code seal}. They use the selection, the runner and the collectors of the engine. The
 * baseline does not apply to them.
 */
@NullMarked
package dev.jsongate.task;

import org.jspecify.annotations.NullMarked;
