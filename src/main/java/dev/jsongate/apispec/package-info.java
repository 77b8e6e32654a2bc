/** Reads API descriptions, and validates their examples. */
@NullMarked
package dev.jsongate.apispec;

import org.jspecify.annotations.NullMarked;
