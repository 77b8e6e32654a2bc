/**
 * The one cache. It stores collected results, which are masked, under the inputs that they read: on
 * disk for builds, and in memory for {@code watch}.
 */
@NullMarked
package dev.jsongate.engine.cache;

import org.jspecify.annotations.NullMarked;
