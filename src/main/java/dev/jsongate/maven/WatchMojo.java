package dev.jsongate.maven;

import dev.jsongate.config.Settings;
import dev.jsongate.finding.Finding;
import dev.jsongate.gate.Contents;
import dev.jsongate.gate.Goal;
import dev.jsongate.gate.Invocation;
import dev.jsongate.gate.Watch;
import dev.jsongate.source.SafeFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Runs check once, and again for the files that each change affects, until Ctrl+C. A change of the
 * POM needs a restart.
 */
@Mojo(name = "watch", threadSafe = true, requiresProject = false, aggregator = true)
public final class WatchMojo extends ConfiguredMojo {
  @Override
  void execute(List<ModuleBuild> modules, Verdict verdict) {
    Watch watch = new Watch();
    for (ModuleBuild module : modules) {
      for (PomConfiguration configuration : module.allConfigurations()) {
        List<Finding> mistakes = new ArrayList<>();
        Settings settings = module.bind(configuration, mistakes::add);
        Invocation invocation = module.invocation(Goal.CHECK, configuration, Contents.UNSHARED);
        if (settings.switches().skip()) {
          verdict.skipped(module, settings);
        } else {
          watch.add(
              invocation,
              settings,
              module.project(),
              mistakes,
              verdict.following(module, invocation.fixCommand()));
        }
      }
    }
    try {
      if (!watch.isEmpty()) {
        watch.run(() -> getLog().info("jsongate: watching for changes; stop with Ctrl+C"));
      }
    } catch (IOException e) {
      throw new UncheckedIOException("it can't watch the files: " + SafeFiles.reason(e), e);
    }
  }
}
