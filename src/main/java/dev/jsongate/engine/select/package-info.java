/**
 * Decides which files of a module are checked, and with which options. It also notes what the
 * selection skips, so that the log can say so.
 */
@NullMarked
package dev.jsongate.engine.select;

import org.jspecify.annotations.NullMarked;
