package dev.jsongate.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsongate.testing.Json;
import dev.jsongate.testing.Sandbox;
import java.io.File;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoExtension;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.DefaultMavenExecutionResult;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** The mojos as the plugin's descriptor makes them, each in a build of one module. */
@MojoTest
class MojosTest {
  private Sandbox module;

  @BeforeEach
  void createModule(@TempDir Path directory) {
    module = new Sandbox(directory).file("a.json", "{\"a\": 1, \"a\": 2}");
  }

  @Test
  @InjectMojo(goal = "lint")
  void failsTheBuildWithTheCountAndTheFirstFindings(LintMojo mojo) throws Exception {
    prepare(mojo, "lint", "");

    assertThatThrownBy(mojo::execute)
        .isExactlyInstanceOf(MojoFailureException.class)
        .hasNoCause()
        .hasMessageContainingAll(
            "1 error in 1 of 1 file", module.path("a.json") + ":[1,10] ", "[lint/duplicate-key]");
  }

  @Test
  @InjectMojo(goal = "check")
  void failsOnAWarningOnlyIfAskedTo(CheckMojo mojo) throws Exception {
    prepare(mojo, "check", "<rules><duplicate-key>warning</duplicate-key></rules>");
    mojo.execute();

    prepare(
        mojo,
        "check",
        "<rules><duplicate-key>warning</duplicate-key></rules><failOn>warning</failOn>");
    assertThatThrownBy(mojo::execute).hasMessageContaining("1 warning");
  }

  @Test
  @InjectMojo(goal = "canonicalize")
  void replacesAnEarlierBuildsReportsEvenWhenSkipped(CanonicalizeMojo mojo) throws Exception {
    module.file("target/jsongate/report.json", "old").file("target/jsongate/report.sarif", "old");
    prepare(mojo, "canonicalize", "<skip>true</skip>");

    mojo.execute();

    assertThat(Json.at(Json.value(module.read("target/jsongate/report.json")), "/findings"))
        .isEqualTo("[]");
    assertThat(module.path("target/jsongate/report.sarif")).doesNotExist();
  }

  @Test
  @InjectMojo(goal = "schema-validate")
  void breaksDownIfItCannotWriteItsReport(SchemaValidateMojo mojo) throws Exception {
    module.file("target", "a file");
    prepare(mojo, "schema-validate", "");

    assertThatThrownBy(mojo::execute)
        .isExactlyInstanceOf(MojoExecutionException.class)
        .hasMessageContaining("can't write its report");
  }

  @Test
  @InjectMojo(goal = "lint")
  void setsAndClearsMarkersInAnIde(LintMojo mojo) throws Exception {
    List<String> markers = new ArrayList<>();
    MojoExtension.setVariableValueToObject(
        mojo,
        "buildContext",
        new DefaultBuildContext() {
          @Override
          public boolean isIncremental() {
            return true;
          }

          @Override
          public void removeMessages(File file) {
            markers.removeIf(marker -> marker.startsWith(file.getName()));
          }

          @Override
          public void addMessage(
              File file, int line, int column, String message, int severity, Throwable cause) {
            markers.add(
                file.getName() + ":" + line + ":" + column + " " + (severity == SEVERITY_ERROR));
          }
        });

    prepare(mojo, "lint", "").getUserProperties().put("m2e.version", "2.6");
    mojo.execute();
    assertThat(markers).containsExactly("a.json:1:10 true");

    module.file("a.json", "{}");
    mojo.execute();
    assertThat(markers).isEmpty();
  }

  @SuppressWarnings("deprecation") // Maven has no other way to make a session.
  private MavenSession prepare(ConfiguredMojo mojo, String goal, String configuration)
      throws Exception {
    Plugin plugin = new Plugin();
    plugin.setGroupId("dev.jsongate");
    plugin.setArtifactId("jsongate-maven-plugin");
    plugin.setConfiguration(
        Xpp3DomBuilder.build(
            new StringReader("<configuration>" + configuration + "</configuration>")));
    MavenProject project = new MavenProject();
    project.setFile(module.path("pom.xml").toFile());
    project.getBuild().addPlugin(plugin);
    MavenSession session =
        new MavenSession(
            null,
            new DefaultRepositorySystemSession(),
            new DefaultMavenExecutionRequest(),
            new DefaultMavenExecutionResult());
    session.setProjects(List.of(project));
    MojoExtension.setVariableValueToObject(mojo, "session", session);
    MojoExtension.setVariableValueToObject(mojo, "execution", execution(plugin, goal));
    return session;
  }

  private static MojoExecution execution(Plugin plugin, String goal) {
    PluginDescriptor owner = new PluginDescriptor();
    owner.setGroupId(plugin.getGroupId());
    owner.setArtifactId(plugin.getArtifactId());
    owner.setVersion("1.0");
    MojoDescriptor descriptor = new MojoDescriptor();
    descriptor.setGoal(goal);
    descriptor.setPluginDescriptor(owner);
    return new MojoExecution(descriptor, "default");
  }
}
