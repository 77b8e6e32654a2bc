/**
 * Finds schema files, resolves their references, and builds the graph of subschemas. It never opens
 * a socket.
 */
@NullMarked
package dev.jsongate.schema.link;

import org.jspecify.annotations.NullMarked;
