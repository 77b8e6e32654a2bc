/**
 * The goal {@code transform}: which file goes through which pipeline, and which outputs may be
 * written or removed. The pipelines themselves are in {@code dev.jsongate.transform}.
 */
@NullMarked
package dev.jsongate.task.transform;

import org.jspecify.annotations.NullMarked;
