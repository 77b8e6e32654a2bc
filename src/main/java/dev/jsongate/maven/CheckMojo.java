package dev.jsongate.maven;

import dev.jsongate.gate.Goal;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Runs lint, schema-validate, canonicalize and versioned-compatibility-check in one pass. The form
 * is checked only where a style is set, and compatibility only where there are versions or against
 * is set.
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
