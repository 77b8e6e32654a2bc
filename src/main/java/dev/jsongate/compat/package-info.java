/**
 * Checks that a new version of a schema breaks nobody. Getting the old schemas, pairing old with
 * new, and judging a pair are kept apart; the reasoning itself is in {@code prover}.
 */
@NullMarked
package dev.jsongate.compat;

import org.jspecify.annotations.NullMarked;
