/**
 * Finds schema files without the network, resolves their references, and links them into one graph
 * of subschemas in the terms of draft 2020-12. Validation, schema lint and the prover all work on
 * that graph, so they can't disagree on what a draft or a reference means.
 */
@NullMarked
package dev.jsongate.schema;

import org.jspecify.annotations.NullMarked;
