/**
 * Schemas that are not named by a local path: those in Maven artifacts, and remote schemas, which
 * {@code fetch-schemas} downloads and a check verifies by their hashes. Only the download uses the
 * network.
 */
@NullMarked
package dev.jsongate.fetch;

import org.jspecify.annotations.NullMarked;
