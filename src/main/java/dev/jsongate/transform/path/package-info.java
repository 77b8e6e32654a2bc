/** Selects values by JSONPath. */
@NullMarked
package dev.jsongate.transform.path;

import org.jspecify.annotations.NullMarked;
