package dev.jsongate.maven;

import dev.jsongate.config.Settings;
import dev.jsongate.tasks.Diff;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.configuration.PlexusConfiguration;

/**
 * Compares two documents of any syntax by value, and lists what was added, removed, changed or
 * retyped.
 */
@Mojo(name = "diff", threadSafe = true, requiresProject = false)
@SuppressWarnings("UnusedVariable") // As in ConfiguredMojo.
public final class DiffMojo extends TaskMojo {
  /** The old document. */
  @Parameter(property = "jsongate.from")
  private PlexusConfiguration from;

  /** The new document. */
  @Parameter(property = "jsongate.to")
  private PlexusConfiguration to;

  /**
   * Keys that pair the items of arrays, each in an {@code arrayKey} element. With none, items are
   * compared in order.
   */
  @Parameter(property = "jsongate.arrayKeys")
  private PlexusConfiguration arrayKeys;

  /**
   * JSONPath expressions or JSON pointers of what isn't compared, each in a {@code path} element.
   */
  @Parameter(property = "jsongate.ignore")
  private PlexusConfiguration ignore;

  /** Whether a difference is an error. The default is false. */
  @Parameter(property = "jsongate.failOnDifference")
  private PlexusConfiguration failOnDifference;

  /** Where to write an RFC 6902 patch that turns the old document into the new one. */
  @Parameter(property = "jsongate.patch")
  private PlexusConfiguration patch;

  /** Whether the patch may replace a file outside the build directory. The default is false. */
  @Parameter(property = "jsongate.overwrite")
  private PlexusConfiguration overwrite;

  public DiffMojo() {
    super("jsongate.to");
  }

  @Override
  boolean isSetUpIn(Settings settings) {
    return settings.tasks().diff().from() != null || settings.tasks().diff().to() != null;
  }

  @Override
  void run(List<Call> calls, Verdict verdict) {
    onceIfOnCommandLine(calls).forEach(call -> call.run(verdict, bench -> new Diff(bench).run()));
  }
}
