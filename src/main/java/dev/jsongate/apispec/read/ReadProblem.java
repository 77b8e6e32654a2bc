package dev.jsongate.apispec.read;

import dev.jsongate.finding.Finding;

/**
 * A finding about a part of a description that could not be read.
 *
 * @param extended see {@link dev.jsongate.apispec.model.ApiValue#extended}
 */
public record ReadProblem(Finding finding, boolean extended) {}
