package dev.jsongate.tasks;

import dev.jsongate.config.FileSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;

/**
 * One execution of {@code transform}, among the others of its build.
 *
 * @param id what its outputs are recorded under
 * @param others the ids of the module's other executions, whose outputs it leaves alone
 * @param otherSets the sets that they transform, whose sources it leaves alone; few runs need them
 * @param claims where each output of the build so far comes from
 */
public record Execution(
    String id,
    Set<String> others,
    Supplier<List<FileSet>> otherSets,
    ConcurrentMap<String, String> claims) {}
