/**
 * Decides whether a value is valid, and records which subschemas reject it. Only this package uses
 * networknt.
 */
@NullMarked
package dev.jsongate.schema.evaluate;

import org.jspecify.annotations.NullMarked;
