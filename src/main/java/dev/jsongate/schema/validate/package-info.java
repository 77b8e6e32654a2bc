/**
 * Judges documents. networknt gives the verdict, and this is the only package that imports it; what
 * it finds is turned into one finding per mistake, in our own words.
 */
@NullMarked
package dev.jsongate.schema.validate;

import org.jspecify.annotations.NullMarked;
