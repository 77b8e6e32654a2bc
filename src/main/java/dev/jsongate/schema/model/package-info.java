/**
 * The graph of subschemas, with every draft stated in the terms of 2020-12. Validation, schema lint
 * and the prover all read this graph, so they agree on what a schema means.
 */
@NullMarked
package dev.jsongate.schema.model;

import org.jspecify.annotations.NullMarked;
