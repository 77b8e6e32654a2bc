package dev.jsongate.maven;

import dev.jsongate.engine.config.Goal;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Checks syntax and conventions. */
@Mojo(
    name = "lint",
    defaultPhase = LifecyclePhase.VALIDATE,
    threadSafe = true,
    requiresProject = false)
public final class LintMojo extends GateMojo {

  public LintMojo() {
    super(Goal.LINT);
  }
}
