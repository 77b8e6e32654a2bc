/**
 * Decides whether one schema accepts every document of another, by searching for a document that
 * shows otherwise. The classes take their names from {@code docs/prover.md}.
 */
@NullMarked
package dev.jsongate.compat.prover;

import org.jspecify.annotations.NullMarked;
