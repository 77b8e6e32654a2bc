package dev.jsongate.maven;

import dev.jsongate.engine.config.Goal;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Proves that a new version of a schema is compatible with the old one, or shows a document that it
 * breaks.
 */
@Mojo(
    name = "versioned-compatibility-check",
    defaultPhase = LifecyclePhase.VALIDATE,
    threadSafe = true,
    requiresProject = false)
public final class CompatibilityMojo extends GateMojo {

  public CompatibilityMojo() {
    super(Goal.VERSIONED_COMPATIBILITY_CHECK);
  }
}
