package dev.jsongate.maven;

import dev.jsongate.engine.config.Goal;
import dev.jsongate.tool.SamplesTask;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Writes valid and invalid documents for each file under schemas to target/jsongate/samples/. */
@Mojo(
    name = "samples",
    defaultPhase = LifecyclePhase.GENERATE_TEST_RESOURCES,
    threadSafe = true,
    requiresProject = false)
public final class SamplesMojo extends SchemaTaskMojo {

  public SamplesMojo() {
    super(Goal.SAMPLES, SamplesTask::new);
  }
}
