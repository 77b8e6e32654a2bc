package dev.jsongate.task.transform;

import java.util.Set;
import java.util.concurrent.ConcurrentMap;

/**
 * One execution of {@code transform}, among the others of its build.
 *
 * @param id what its outputs are recorded under
 * @param others the ids of the module's other executions, whose outputs it leaves alone
 * @param claims where each output of the build so far comes from
 */
public record TransformExecution(
    String id, Set<String> others, ConcurrentMap<String, String> claims) {}
