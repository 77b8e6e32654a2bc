package dev.jsongate.gate;

import java.util.function.Consumer;

/**
 * How a goal was called.
 *
 * @param build what tells this build of the plugin from any other, for the cache
 * @param fixCommand the command that runs the same goal on the same files with {@code fix}
 * @param log takes what the user should know beside the findings
 */
public record Invocation(
    Goal goal, String build, String fixCommand, Contents contents, Consumer<String> log) {}
