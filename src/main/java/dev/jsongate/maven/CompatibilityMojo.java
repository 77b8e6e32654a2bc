package dev.jsongate.maven;

import dev.jsongate.gate.Goal;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Proves that a new version of a schema breaks nobody, or shows the document that it breaks. */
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
