package dev.jsongate.maven;

import dev.jsongate.engine.config.Goal;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Validates documents against their schemas, and checks the schemas themselves. */
@Mojo(
    name = "schema-validate",
    defaultPhase = LifecyclePhase.VALIDATE,
    threadSafe = true,
    requiresProject = false)
public final class SchemaValidateMojo extends GateMojo {

  public SchemaValidateMojo() {
    super(Goal.SCHEMA_VALIDATE);
  }
}
