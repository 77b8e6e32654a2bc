/**
 * The replacement templates of the {@code replace} step: text with expressions in double braces.
 */
@NullMarked
package dev.jsongate.transform.template;

import org.jspecify.annotations.NullMarked;
