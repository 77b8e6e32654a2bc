/**
 * Chooses the schema for a document, and loads each of a module's schemas once. It records what the
 * loader reads, so that the cache can tell whether a schema has changed without loading it.
 */
@NullMarked
package dev.jsongate.engine.schemas;

import org.jspecify.annotations.NullMarked;
