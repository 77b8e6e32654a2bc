/**
 * Schemas that are no local files: those in Maven artifacts, and remote ones, which {@code
 * fetch-schemas} downloads and a check reads back under their hashes. Only the download uses the
 * network.
 */
@NullMarked
package dev.jsongate.fetch;

import org.jspecify.annotations.NullMarked;
