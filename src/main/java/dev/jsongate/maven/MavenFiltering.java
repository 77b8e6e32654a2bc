package dev.jsongate.maven;

import static dev.jsongate.maven.PomConfiguration.textOf;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.document.files.Glob;
import dev.jsongate.document.parse.common.Delimiters;
import dev.jsongate.document.parse.common.ResourceFilter;
import dev.jsongate.engine.select.Filtering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Resource;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Reads from a module's model how the resources plugin filters its resources. */
record MavenFiltering(ModuleBuild module) {
  private static final String PLUGIN = "org.apache.maven.plugins:maven-resources-plugin";

  Filtering read() {
    // With the packaging pom, no phase runs the plugin, so it may only be managed.
    Plugin plugin =
        requireNonNullElse(PomConfiguration.plugin(module.maven(), PLUGIN), new Plugin());
    List<Filtering.Resources> filtered = new ArrayList<>();
    for (String goal : List.of("resources", "testResources", "copy-resources")) {
      for (Xpp3Dom configuration : configurationsOf(plugin, goal)) {
        filtered.addAll(new Execution(module, plugin, configuration).filtered(goal));
      }
    }
    return new Filtering(filtered);
  }

  /** Maven has merged the plugin's configuration into those of its executions. */
  private static List<Xpp3Dom> configurationsOf(Plugin plugin, String goal) {
    List<Xpp3Dom> found = new ArrayList<>();
    for (PluginExecution execution : plugin.getExecutions()) {
      if (execution.getGoals().contains(goal) && !"none".equals(execution.getPhase())) {
        found.add(orEmpty(execution.getConfiguration()));
      }
    }
    return found.isEmpty() ? List.of(orEmpty(plugin.getConfiguration())) : found;
  }

  private static Xpp3Dom orEmpty(@Nullable Object configuration) {
    return configuration instanceof Xpp3Dom xml ? xml : new Xpp3Dom("configuration");
  }

  private record Execution(ModuleBuild module, Plugin plugin, Xpp3Dom configuration) {
    List<Filtering.Resources> filtered(String goal) {
      List<Resource> resources = resources(goal).stream().filter(Resource::isFiltering).toList();
      if (resources.isEmpty()) {
        return List.of();
      }
      List<String> files = new ArrayList<>();
      if (isOn("useBuildFilters", true)) {
        files.addAll(module.maven().getBuild().getFilters());
      }
      files.addAll(values(configuration, "filters"));
      ResourceFilter filter =
          new ResourceFilter(
              delimiters(),
              isOn("escapeWindowsPaths", true),
              new FilterProperties(module, files).read());
      List<Filtering.Resources> filtered = new ArrayList<>();
      for (Resource resource : resources) {
        List<String> includes = resource.getIncludes();
        filtered.add(
            new Filtering.Resources(
                globs(resource, includes.isEmpty() ? List.of("**") : includes),
                globs(resource, resource.getExcludes()),
                values(configuration, "nonFilteredFileExtensions"),
                filter));
      }
      return filtered;
    }

    private List<Resource> resources(String goal) {
      Xpp3Dom own = configuration.getChild("resources");
      if (own != null) {
        return Arrays.stream(own.getChildren()).map(Execution::resource).toList();
      }
      return switch (goal) {
        case "resources" -> module.maven().getResources();
        case "testResources" -> module.maven().getTestResources();
        default -> List.of();
      };
    }

    private static Resource resource(Xpp3Dom xml) {
      Resource resource = new Resource();
      resource.setDirectory(textOf(xml.getChild("directory")));
      resource.setFiltering(textOf(xml.getChild("filtering")));
      resource.setIncludes(values(xml, "includes"));
      resource.setExcludes(values(xml, "excludes"));
      return resource;
    }

    private Delimiters delimiters() {
      List<String> own = values(configuration, "delimiters");
      Set<Delimiters.Pair> pairs = new LinkedHashSet<>();
      if (own.isEmpty() || isOn("useDefaultDelimiters", true)) {
        pairs.addAll(Delimiters.DEFAULT.pairs());
      }
      for (String written : own) {
        // Maven reads this as an undefined property, and the plugin takes null for its default.
        boolean isNull = written.isEmpty() || Pattern.matches("\\$\\{[^}]*}", written);
        pairs.add(Delimiters.Pair.parse(isNull ? "${*}" : written));
      }
      return new Delimiters(
          List.copyOf(pairs),
          option("escapeString"),
          isOn("supportMultiLineFiltering", false),
          hasVersion("2\\.[0-6]"));
    }

    private boolean isOn(String name, boolean byDefault) {
      String value = option(name);
      return value.isEmpty() ? byDefault : Boolean.parseBoolean(value);
    }

    /** Old versions matter, since Maven 3.8 uses 2.6 by default. */
    private boolean hasVersion(String pattern) {
      return requireNonNullElse(plugin.getVersion(), "").matches(pattern);
    }

    /** Version 2 of the plugin also reads three options from properties. */
    private String option(String name) {
      String value = textOf(configuration.getChild(name));
      if (!value.isEmpty()
          || !hasVersion("2\\..*")
          || !Set.of("escapeString", "escapeWindowsPaths", "supportMultiLineFiltering")
              .contains(name)) {
        return value;
      }
      String property = "maven.resources." + name;
      String inPom = module.maven().getProperties().getProperty(property, "");
      return module.build().session().getUserProperties().getProperty(property, inPom);
    }

    /** A list has an element for each item, or commas between them. */
    private static List<String> values(Xpp3Dom parent, String name) {
      Xpp3Dom list = parent.getChild(name);
      if (list != null && list.getChildCount() > 0) {
        return Arrays.stream(list.getChildren()).map(PomConfiguration::textOf).toList();
      }
      return textOf(list).isEmpty() ? List.of() : List.of(textOf(list).split(","));
    }

    private List<Glob> globs(Resource resource, List<String> patterns) {
      List<Glob> globs = new ArrayList<>();
      for (String pattern : patterns) {
        try {
          globs.add(Glob.of(module.directoryOf(resource), pattern.strip()));
        } catch (IllegalArgumentException e) {
          // The resources plugin reports the pattern. Here it only means that placeholders are
          // findings.
        }
      }
      return globs;
    }
  }
}
