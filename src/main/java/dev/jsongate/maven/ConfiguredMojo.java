package dev.jsongate.maven;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.eclipse.aether.RepositorySystem;
import org.sonatype.plexus.build.incremental.BuildContext;

/**
 * The parameters that all goals share. They are declared here for {@code help} and for completion
 * in IDEs, but read from the model by {@link PomConfiguration}: Maven would drop a misspelt one,
 * and let the POM beat the command line.
 */
@SuppressWarnings("UnusedVariable")
abstract class ConfiguredMojo extends AbstractMojo {
  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private MavenSession session;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  @Inject private RepositorySystem repositories;

  @Inject private BuildContext buildContext;

  /**
   * The files to check. A {@code fileSet} holds {@code directory}, {@code includes}, {@code
   * excludes}, {@code schema}, {@code expect} (valid or invalid), {@code syntax} (json, jsonc,
   * json5, jsonl, yaml or toml), {@code allowEmpty}, {@code pipeline}, {@code sealed}, {@code
   * rules} and {@code format}. The properties jsongate.directory, jsongate.includes,
   * jsongate.excludes and jsongate.schema make one set in place of these. With no set, all JSON
   * files are taken, but for lock files and src/test.
   */
  @Parameter private PlexusConfiguration fileSets;

  /**
   * Globs of the files that are schemas, each in a {@code schema} element. They are indexed by $id,
   * checked and compared.
   */
  @Parameter(property = "jsongate.schemas")
  private PlexusConfiguration schemas;

  /**
   * A level for each rule that is named: error, warning or off, with an option after a colon. As a
   * property: rule=level[:option], with commas between.
   */
  @Parameter(property = "jsongate.rules")
  private PlexusConfiguration rules;

  /**
   * The form of files: {@code style} (expanded, fit, minified or jcs), {@code indent} (a number or
   * tab), {@code width}, {@code lineEnding} (keep, lf or crlf), {@code sortKeys} and {@code round}.
   * Each is also a property, such as jsongate.style.
   */
  @Parameter private PlexusConfiguration format;

  /**
   * How schemas are compared: {@code mode} (backward, forward or full), {@code policy} (practical
   * or strict), {@code against} (dir:PATH, git:REF, release or release:VERSION), {@code
   * majorBreaks} (semver, allow or deny), {@code versionPattern} and {@code acceptedBreaks}. All
   * but the last are also properties, such as jsongate.against.
   */
  @Parameter private PlexusConfiguration compatibility;

  /**
   * Local directories that stand for remote schemas: each {@code mapping} has a {@code prefix} and
   * a {@code directory}. As a property: prefix=directory, with commas between.
   */
  @Parameter(property = "jsongate.schemaMappings")
  private PlexusConfiguration schemaMappings;

  /** The draft of schemas with no $schema: 2020-12 (the default), 2019-09, 7, 6 or 4. */
  @Parameter(property = "jsongate.draft")
  private PlexusConfiguration draft;

  /** Whether the format keyword can fail. The default is true. */
  @Parameter(property = "jsongate.assertFormats")
  private PlexusConfiguration assertFormats;

  /** A catalog in SchemaStore's format, which picks schemas by file name. */
  @Parameter(property = "jsongate.catalog")
  private PlexusConfiguration catalog;

  /**
   * The reports to write beside report.json, each in a {@code report} element: sarif, junit,
   * checkstyle, gitlab, github, markdown or html.
   */
  @Parameter(property = "jsongate.reports")
  private PlexusConfiguration reports;

  /**
   * Bounds on input: depth, size, digits, exponent, aliases, pattern, validation and proof. As a
   * property: name=value, with commas between.
   */
  @Parameter(property = "jsongate.limits")
  private PlexusConfiguration limits;

  /** Whether having nothing to check is no error. The default is false. */
  @Parameter(property = "jsongate.allowEmpty")
  private PlexusConfiguration allowEmpty;

  /** The lightest finding that fails the build: error (the default), warning or never. */
  @Parameter(property = "jsongate.failOn")
  private PlexusConfiguration failOn;

  /**
   * Whether to apply the fixes that have a single possible meaning, and rewrite files in their
   * style. The default is false.
   */
  @Parameter(property = "jsongate.fix")
  private PlexusConfiguration fix;

  /**
   * Whether to record the present findings in .jsongate/baseline.json, so that only new ones fail
   * the build. The default is false.
   */
  @Parameter(property = "jsongate.updateBaseline")
  private PlexusConfiguration updateBaseline;

  /** Whether to check nothing. The default is false. */
  @Parameter(property = "jsongate.skip")
  private PlexusConfiguration skip;

  /**
   * Whether to pass over files that were clean in an earlier run and are unchanged. The default is
   * true.
   */
  @Parameter(property = "jsongate.cache")
  private PlexusConfiguration cache;

  /** How many files are checked at once. The default is the number of cores. */
  @Parameter(property = "jsongate.threads")
  private PlexusConfiguration threads;

  abstract void execute(List<ModuleBuild> modules, Verdict verdict);

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    try {
      Verdict verdict =
          new Verdict(
              new BuildReport(session, execution),
              new Markers(buildContext, execution.getGoal() + "@" + execution.getExecutionId()),
              getLog());
      // Maven calls a goal that can run with no POM only once from the command line, however many
      // modules there are.
      boolean forAll =
          execution.getSource() == MojoExecution.Source.CLI && session.getProjects().size() > 1;
      List<ModuleBuild> modules = new ArrayList<>();
      for (MavenProject project :
          forAll ? session.getProjects() : List.of(session.getCurrentProject())) {
        modules.add(
            new ModuleBuild(
                session,
                execution,
                project,
                repositories,
                getLog(),
                forAll ? project.getArtifactId() + ": " : ""));
      }
      execute(modules, verdict);
      verdict.failIfDue();
    } catch (UncheckedIOException e) {
      throw new MojoExecutionException("jsongate broke down: " + e.getMessage(), e);
    }
  }
}
