/**
 * Rules for schemas that load but probably don't say what their authors meant, one class each. They
 * never stop validation.
 */
@NullMarked
package dev.jsongate.schema.lint;

import org.jspecify.annotations.NullMarked;
