/**
 * Runs work safely: on several threads with large stacks, within the heap, and behind a barrier
 * that turns a crash into a finding.
 */
@NullMarked
package dev.jsongate.engine.work;

import org.jspecify.annotations.NullMarked;
