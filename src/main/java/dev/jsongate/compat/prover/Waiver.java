package dev.jsongate.compat.prover;

import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import org.jspecify.annotations.Nullable;

/**
 * A keyword whose break is known, and that the search for further breaks therefore leaves out.
 *
 * @param name the one property that it is left out for; none if it is left out altogether
 */
record Waiver(Subschema schema, Keyword keyword, @Nullable String name) {}
