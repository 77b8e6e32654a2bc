/**
 * The pipeline that serves every goal: settings, select, read, check, collect. {@code Runner} sets
 * up the stages and runs a {@code Task}; {@code Gate} is the task that runs a list of checks.
 */
@NullMarked
package dev.jsongate.engine;

import org.jspecify.annotations.NullMarked;
