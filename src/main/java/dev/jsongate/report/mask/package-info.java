/** Finds the secrets in a text, and turns findings into a form that shows none of them. */
@NullMarked
package dev.jsongate.report.mask;

import org.jspecify.annotations.NullMarked;
