package dev.jsongate.maven;

import dev.jsongate.engine.config.Goal;
import dev.jsongate.engine.config.OptionTable;
import java.io.UncheckedIOException;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectBuilder;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.eclipse.aether.RepositorySystem;
import org.sonatype.plexus.build.incremental.BuildContext;

/**
 * What all goals share. The options are declared in {@link OptionTable} and read from the model by
 * {@link PomConfiguration}, because Maven would drop a misspelt element and let the POM override
 * the command line. The fields only give Maven and IDEs the names, and {@link DescriptorWriter}
 * leaves each goal those that it uses.
 */
@SuppressWarnings("UnusedVariable")
abstract class ConfiguredMojo extends AbstractMojo {
  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private MavenSession session;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  @Inject private RepositorySystem repositories;
  @Inject private ProjectBuilder projectBuilder;
  @Inject private BuildContext buildContext;

  // The private key is missing here because mvn -X logs the values of parameters.
  @Parameter
  private PlexusConfiguration preset,
      aggregate,
      fileSets,
      examples,
      schemas,
      schemaExcludes,
      rules,
      format,
      compatibility,
      schemaMappings,
      draft,
      assertFormats,
      stringFormats,
      keywords,
      catalog,
      kubernetes,
      outputDirectory,
      addResources,
      from,
      to,
      arrayKeys,
      ignore,
      failOnDifference,
      patch,
      output,
      sampleCount,
      sampleSeed,
      overwrite,
      publicKey,
      reports,
      limits,
      allowEmpty,
      failOn,
      fix,
      updateBaseline,
      listFiles,
      skip,
      cache,
      cacheDirectory,
      threads;

  private final Goal goal;

  ConfiguredMojo(Goal goal) {
    this.goal = goal;
  }

  abstract void execute(List<ModuleBuild> modules, GoalExecution execution);

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    MavenBuild build =
        new MavenBuild(session, execution, goal, repositories, projectBuilder, getLog());
    try {
      GoalExecution current =
          new GoalExecution(build, new BuildReport(build), Ide.of(buildContext, build));
      execute(build.modules(), current);
      current.finish();
    } catch (UncheckedIOException e) {
      throw new MojoExecutionException("jsongate " + e.getMessage(), e);
    }
  }
}
