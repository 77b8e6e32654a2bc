package dev.jsongate.maven;

import dev.jsongate.engine.config.Goal;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Runs lint, schema-validate, canonicalize and versioned-compatibility-check in one pass, and
 * verifies seals.
 */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.VALIDATE,
    threadSafe = true,
    requiresProject = false)
public final class CheckMojo extends GateMojo {

  public CheckMojo() {
    super(Goal.CHECK);
  }
}
