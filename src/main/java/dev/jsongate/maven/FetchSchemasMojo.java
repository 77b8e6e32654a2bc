package dev.jsongate.maven;

import dev.jsongate.config.FailOn;
import dev.jsongate.config.Settings;
import dev.jsongate.fetch.Downloader;
import dev.jsongate.finding.Finding;
import dev.jsongate.gate.Contents;
import dev.jsongate.gate.Fetch;
import dev.jsongate.gate.Goal;
import dev.jsongate.gate.Invocation;
import dev.jsongate.report.RunResult;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Downloads the remote schemas in use, and all that they refer to, into .jsongate/, so that checks
 * need no network.
 */
@Mojo(name = "fetch-schemas", threadSafe = true, requiresProject = false)
public final class FetchSchemasMojo extends ConfiguredMojo {
  @Override
  void execute(List<ModuleBuild> modules, Verdict verdict) {
    modules.forEach(module -> execute(module, verdict));
  }

  private static void execute(ModuleBuild module, Verdict verdict) {
    long start = System.nanoTime();
    List<Finding> mistakes = new ArrayList<>();
    List<PomConfiguration> configurations = module.allConfigurations();
    List<Settings> all =
        configurations.stream()
            .map(configuration -> module.bind(configuration, mistakes::add))
            .toList();
    List<Settings> active = all.stream().filter(settings -> !settings.switches().skip()).toList();
    if (active.isEmpty()) {
      verdict.skipped(module, all.get(0));
      return;
    }
    Invocation invocation =
        module.invocation(Goal.SCHEMA_VALIDATE, configurations.get(0), Contents.UNSHARED);
    RunResult run =
        new Fetch(
                invocation,
                module.project(),
                new Downloader(module.network(), Downloader.Bounds.DEFAULTS))
            .run(active, mistakes);
    if (!run.findings().isEmpty()) {
      verdict.add(module, run, FailOn.ERROR, invocation.fixCommand(), start);
    }
  }
}
