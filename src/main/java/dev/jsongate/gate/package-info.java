/**
 * Runs a goal on one module: selects the files, applies fixes, spreads the checks over threads, and
 * gathers what they find. It knows no build tool.
 */
@NullMarked
package dev.jsongate.gate;

import org.jspecify.annotations.NullMarked;
