package dev.jsongate.maven;

import dev.jsongate.config.Settings;
import dev.jsongate.finding.Finding;
import dev.jsongate.gate.Contents;
import dev.jsongate.gate.Goal;
import dev.jsongate.gate.Invocation;
import dev.jsongate.gate.Workbench;
import dev.jsongate.report.RunResult;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A goal that works on files rather than checks them. Run by hand, it passes over the modules that
 * aren't set up for it.
 */
abstract class TaskMojo extends ConfiguredMojo {
  private final String mainProperty;

  /** One configuration of one module. */
  record Call(
      ModuleBuild module,
      PomConfiguration configuration,
      Settings settings,
      List<Finding> mistakes) {
    static Call of(ModuleBuild module, PomConfiguration configuration) {
      List<Finding> mistakes = new ArrayList<>();
      return new Call(module, configuration, module.bind(configuration, mistakes::add), mistakes);
    }

    void run(Verdict verdict, Consumer<Workbench> work) {
      long start = System.nanoTime();
      Invocation invocation = module.invocation(Goal.LINT, configuration, Contents.UNSHARED);
      RunResult run = Workbench.run(invocation, settings, module.project(), mistakes, work);
      verdict.add(module, run, settings.failOn(), invocation.fixCommand(), start);
    }
  }

  /**
   * If the command line has the {@code mainProperty}, its paths are meant for the directory that
   * the build starts in.
   */
  TaskMojo(String mainProperty) {
    this.mainProperty = mainProperty;
  }

  abstract boolean isSetUpIn(Settings settings);

  /** There is at least one call. If no module is set up, it is there to report that. */
  abstract void run(List<Call> calls, Verdict verdict);

  List<PomConfiguration> configurationsOf(ModuleBuild module) {
    return module.configurations();
  }

  @Override
  final void execute(List<ModuleBuild> modules, Verdict verdict) {
    List<Call> calls = new ArrayList<>();
    for (ModuleBuild module : isOnCommandLine(modules.get(0)) ? List.of(topOf(modules)) : modules) {
      configurationsOf(module).forEach(configuration -> calls.add(Call.of(module, configuration)));
    }
    List<Call> active = calls.stream().filter(call -> !call.settings().switches().skip()).toList();
    List<Call> setUp =
        active.stream()
            .filter(call -> isSetUpIn(call.settings()) || !call.mistakes().isEmpty())
            .toList();
    if (active.isEmpty()) {
      verdict.skipped(calls.get(0).module(), calls.get(0).settings());
    } else {
      run(setUp.isEmpty() ? active.subList(0, 1) : setUp, verdict);
    }
  }

  /** For a goal that has one result, which every configuration would repeat. */
  final List<Call> onceIfOnCommandLine(List<Call> calls) {
    return isOnCommandLine(calls.get(0).module()) ? calls.subList(0, 1) : calls;
  }

  private boolean isOnCommandLine(ModuleBuild module) {
    return module.session().getUserProperties().containsKey(mainProperty);
  }

  private static ModuleBuild topOf(List<ModuleBuild> modules) {
    return modules.stream()
        .filter(module -> module.maven().isExecutionRoot())
        .findFirst()
        .orElse(modules.get(0));
  }
}
