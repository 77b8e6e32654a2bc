/**
 * Turns raw XML elements and properties into immutable settings, in one place. Whatever is misspelt
 * or out of place becomes a finding. It knows nothing of Maven.
 */
@NullMarked
package dev.jsongate.config;

import org.jspecify.annotations.NullMarked;
