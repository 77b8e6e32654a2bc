/**
 * Loads schemas and validates documents against them. Its two entry points are {@code SchemaLoader}
 * and {@code Validator}.
 */
@NullMarked
package dev.jsongate.schema;

import org.jspecify.annotations.NullMarked;
