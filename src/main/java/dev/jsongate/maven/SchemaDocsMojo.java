package dev.jsongate.maven;

import dev.jsongate.engine.config.Goal;
import dev.jsongate.tool.SchemaDocsTask;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Writes a Markdown page for each file under schemas, and an index, to target/jsongate/docs/. */
@Mojo(
    name = "schema-docs",
    defaultPhase = LifecyclePhase.GENERATE_RESOURCES,
    threadSafe = true,
    requiresProject = false)
public final class SchemaDocsMojo extends SchemaTaskMojo {

  public SchemaDocsMojo() {
    super(Goal.SCHEMA_DOCS, SchemaDocsTask::new);
  }
}
