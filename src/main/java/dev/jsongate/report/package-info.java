/**
 * Shows findings, with one small class for each output. A finding first becomes a {@link
 * dev.jsongate.report.Reported}, which is where secrets are masked, so no output can leak one.
 */
@NullMarked
package dev.jsongate.report;

import org.jspecify.annotations.NullMarked;
