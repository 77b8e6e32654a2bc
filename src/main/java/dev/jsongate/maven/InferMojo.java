package dev.jsongate.maven;

import dev.jsongate.config.Settings;
import dev.jsongate.tasks.Infer;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.configuration.PlexusConfiguration;

/** Writes a JSON Schema under which every file of the file sets is valid. */
@Mojo(name = "infer", threadSafe = true, requiresProject = false)
@SuppressWarnings("UnusedVariable") // As in ConfiguredMojo.
public final class InferMojo extends TaskMojo {
  /** Where to write the schema. */
  @Parameter(property = "jsongate.output")
  private PlexusConfiguration output;

  /** Whether it may replace a file. The default is false. */
  @Parameter(property = "jsongate.overwrite")
  private PlexusConfiguration overwrite;

  public InferMojo() {
    super("jsongate.output");
  }

  @Override
  boolean isSetUpIn(Settings settings) {
    return settings.tasks().output() != null;
  }

  @Override
  void run(List<Call> calls, Verdict verdict) {
    onceIfOnCommandLine(calls).forEach(call -> call.run(verdict, bench -> new Infer(bench).run()));
  }
}
