package dev.jsongate.maven;

import dev.jsongate.engine.config.Binder;
import dev.jsongate.engine.config.Settings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * The values of the top-level project's configuration. A module that inherits one of them shares
 * it: a path in it starts in the top-level project, and so does {@code ${project.basedir}}.
 *
 * @param byPlace each value as Maven has interpolated it, by its place in a POM
 */
record TopLevelValues(ModuleBuild top, Map<String, String> byPlace) {
  static TopLevelValues of(List<ModuleRun> runs) {
    ModuleBuild top = runs.get(0).module();
    TopLevelValues values = new TopLevelValues(top, new HashMap<>());
    runs.stream().flatMap(run -> Stream.ofNullable(run.configuration().xml())).forEach(values::add);
    Properties properties = top.maven().getProperties();
    for (String name : properties.stringPropertyNames()) {
      if (Binder.isOurs(name)) {
        values.byPlace.put(
            PomPlaces.keyOf(PomPlaces.ofProperty(top.maven(), name), name),
            properties.getProperty(name));
      }
    }
    return values;
  }

  private void add(Xpp3Dom xml) {
    byPlace.put(
        PomPlaces.keyOf(xml.getInputLocation(), xml.getName()), PomConfiguration.textOf(xml));
    Stream.of(xml.getChildren()).forEach(this::add);
  }

  /**
   * The top-level project's value for a value of a module, or null if the module has written the
   * value itself, or has changed it with a property.
   */
  @Nullable String sharedValue(String place, String value, Path module) {
    String shared = byPlace.get(place);
    return shared != null
            && (shared.equals(value)
                || shared.equals(value.replace(module.toString(), top.directory().toString())))
        ? shared
        : null;
  }

  /** A run of a module as a part of the top-level project's. */
  ModuleRun rebind(ModuleRun alone) {
    return new ModuleRun(
        alone.module(),
        alone.configuration(),
        bind(alone.module(), alone.configuration()),
        alone.settings(),
        List.of());
  }

  /** The run for a module that doesn't run the goal itself. */
  ModuleRun adopt(ModuleBuild module, PomConfiguration configuration) {
    return new ModuleRun(module, configuration, bind(module, configuration));
  }

  private Settings bind(ModuleBuild module, PomConfiguration configuration) {
    return new PomValues(module, this).bind(configuration);
  }
}
