/**
 * Works on values rather than checks them: finds places by JSONPath, compares two documents, and
 * infers a schema from samples. Pipelines are in the package below.
 */
@NullMarked
package dev.jsongate.transform;

import org.jspecify.annotations.NullMarked;
