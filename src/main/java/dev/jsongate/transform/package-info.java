/**
 * The rules of the goals that work on values, and schema inference. The subpackages hold pipelines,
 * JSONPath and the comparison of two documents.
 */
@NullMarked
package dev.jsongate.transform;

import org.jspecify.annotations.NullMarked;
