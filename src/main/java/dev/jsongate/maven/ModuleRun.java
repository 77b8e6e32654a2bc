package dev.jsongate.maven;

import dev.jsongate.compat.versions.ResourceRoot;
import dev.jsongate.config.OptionTable;
import dev.jsongate.config.Settings;
import dev.jsongate.engine.Invocation;
import dev.jsongate.engine.Runner;
import dev.jsongate.engine.select.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.project.MavenProject;

/** One configuration of one module, bound and ready to run. */
record ModuleRun(ModuleBuild module, PomConfiguration configuration, Settings settings) {
  static Collection<List<ModuleRun>> byModule(List<ModuleRun> runs) {
    return runs.stream()
        .collect(
            Collectors.groupingBy(
                run -> run.module().directory(), LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  Runner runner() {
    if (module.build().log().isDebugEnabled()) {
      settings.fileSets().forEach(set -> module.debug("effective file set: " + set.describe()));
    }
    return new Runner(
        settings,
        project(),
        new Invocation(
            module.build().pluginBuild(),
            FixCommand.of(this),
            module::info,
            module::debug,
            module.build().sharedSchemas()));
  }

  boolean isSkipped() {
    return settings.switches().skip();
  }

  boolean aggregates() {
    return settings.switches().aggregate()
        && OptionTable.AGGREGATE.goals().contains(module.build().goal());
  }

  Project project() {
    MavenBuild build = module.build();
    List<ModuleBuild> covered = aggregates() ? Aggregation.modulesOf(module) : List.of(module);
    List<ResourceRoot> resources = new ArrayList<>();
    List<Project.FilteredResources> filtered = new ArrayList<>();
    for (ModuleBuild each : covered) {
      resources.addAll(each.resources());
      filtered.addAll(each.filteredResources());
    }
    return new Project(
        module.directory(),
        build.roots(),
        module.buildDirectory(),
        foreignDirectories(covered),
        resources,
        filtered,
        new MavenArtifacts(
            build.repositories(), build.session().getRepositorySession(), module.maven()),
        new RestOfBuild(this));
  }

  private List<Path> foreignDirectories(List<ModuleBuild> covered) {
    Set<Path> foreign = new LinkedHashSet<>();
    for (MavenProject project : module.build().allProjects()) {
      ModuleBuild other = new ModuleBuild(module.build(), project);
      foreign.add(other.directory());
      foreign.add(other.buildDirectory());
    }
    for (Path pom : aggregates() ? List.<Path>of() : module.declaredModules()) {
      foreign.add(pom.getParent());
    }
    for (ModuleBuild each : covered) {
      foreign.remove(each.directory());
      foreign.add(each.buildDirectory());
    }
    foreign.removeIf(module.directory()::startsWith);
    return List.copyOf(foreign);
  }
}
