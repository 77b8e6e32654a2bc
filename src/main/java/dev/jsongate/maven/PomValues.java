package dev.jsongate.maven;

import dev.jsongate.engine.config.Binder;
import dev.jsongate.engine.config.Element;
import dev.jsongate.engine.config.Settings;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Located;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Span;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Supplier;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * Reads the elements and properties of a module from Maven, each with a way to find its place in a
 * POM, and binds them.
 *
 * @param shared the values of the project that aggregates the module, if there is one
 */
record PomValues(ModuleBuild module, @Nullable TopLevelValues shared) {
  Settings bind(PomConfiguration configuration) {
    ModuleBuild top = shared == null ? module.build().top() : shared.top();
    boolean hasOwnPlugin = shared == null || module.plugin() != null;
    Binder binder =
        new Binder(
            module.directory(),
            top.directory(),
            element(configuration),
            commandLine(top.directory()),
            pomProperties(),
            new PluginExtensions(module.build()).of(hasOwnPlugin ? module.maven() : top.maven()));
    return (module.isReadable() ? binder : binder.with(unreadable())).bind();
  }

  private Finding unreadable() {
    return ConfigRules.UNREADABLE_MODULE
        .at(
            Span.wholeFile(module.maven().getFile().toPath()),
            "Maven can't read this POM, so the module is checked without its own settings, and is"
                + " not fixed")
        .withHelp("run mvn validate in its directory to see why");
  }

  private Element element(PomConfiguration configuration) {
    Xpp3Dom xml = configuration.xml();
    Plugin plugin = configuration.plugin();
    return Element.of(
        "configuration",
        new Located<>(
            "",
            () ->
                plugin == null
                    ? null
                    : PomPlaces.of(plugin.getLocation("artifactId"), "artifactId"),
            shared == null ? null : shared.top().directory()),
        xml == null ? List.of() : element(xml).children());
  }

  private Element element(Xpp3Dom xml) {
    List<Element> children = new ArrayList<>();
    for (Xpp3Dom child : xml.getChildren()) {
      children.add(element(child));
    }
    Located<String> text =
        located(PomConfiguration.textOf(xml), xml.getInputLocation(), xml.getName());
    MavenProject project =
        shared != null && text.isShared() ? shared.top().maven() : module.maven();
    return Element.of(xml.getName(), text.with(evaluated(text.value(), project).strip()), children);
  }

  private Located<String> located(String value, @Nullable Object location, String name) {
    Supplier<@Nullable Span> place = () -> PomPlaces.of(location, name);
    String ofTop =
        shared == null
            ? null
            : shared.sharedValue(PomPlaces.keyOf(location, name), value, module.directory());
    return shared == null || ofTop == null
        ? new Located<>(value, place)
        : new Located<>(ofTop, place, shared.top().directory());
  }

  /** Fills in the properties that other plugins have set since the model was built. */
  private String evaluated(String text, MavenProject project) {
    if (!text.contains("${")) {
      return text;
    }
    MavenSession own = module.build().session().clone();
    own.setCurrentProject(project);
    try {
      return Objects.toString(
          new PluginParameterExpressionEvaluator(own, module.build().execution()).evaluate(text),
          text);
    } catch (ExpressionEvaluationException e) {
      return text;
    }
  }

  private Map<String, Located<String>> commandLine(Path top) {
    MavenSession session = module.build().session();
    Map<String, Located<String>> found = new HashMap<>();
    for (Properties properties :
        List.of(session.getSystemProperties(), session.getUserProperties())) {
      for (String name : properties.stringPropertyNames()) {
        if (Binder.isOurs(name)) {
          String value = properties.getProperty(name);
          found.put(
              name, Located.nowhere(value).startingAt(startsAtTop(name, value, top) ? top : null));
        }
      }
    }
    if (!module.isReadable()) {
      // Its POM may list negative tests.
      found.put("jsongate.fix", Located.nowhere("false"));
    }
    return found;
  }

  /** A schema on the command line is meant for a file that the user may have named from the top. */
  private boolean startsAtTop(String property, String value, Path top) {
    if (shared != null || !property.equals("jsongate.schema")) {
      return shared != null;
    }
    String path = value.replaceFirst("[{#].*", "");
    Path inModule = Locations.resolve(module.directory(), path);
    Path inTop = Locations.resolve(top, path);
    return inModule != null && !Files.exists(inModule) && inTop != null && Files.exists(inTop);
  }

  private Map<String, Located<String>> pomProperties() {
    Map<String, Located<String>> found = new HashMap<>();
    if (shared != null && !module.runsGoal()) {
      addProperties(shared.top().maven(), found);
    }
    addProperties(module.maven(), found);
    return found;
  }

  private void addProperties(MavenProject project, Map<String, Located<String>> found) {
    for (String name : project.getProperties().stringPropertyNames()) {
      if (Binder.isOurs(name)) {
        found.put(
            name,
            located(
                project.getProperties().getProperty(name),
                PomPlaces.ofProperty(project, name),
                name));
      }
    }
  }
}
