/**
 * The one place where rule levels, the baseline, caps and masking apply to findings. A {@code
 * FindingCollector} serves one file or one module check, and the {@code RunCollector} joins their
 * results.
 */
@NullMarked
package dev.jsongate.engine.collect;

import org.jspecify.annotations.NullMarked;
