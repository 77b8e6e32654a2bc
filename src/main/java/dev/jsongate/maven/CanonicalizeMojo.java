package dev.jsongate.maven;

import dev.jsongate.engine.config.Goal;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Checks that files are formatted in the configured style. With fix, it reformats them. */
@Mojo(
    name = "canonicalize",
    defaultPhase = LifecyclePhase.VALIDATE,
    threadSafe = true,
    requiresProject = false)
public final class CanonicalizeMojo extends GateMojo {

  public CanonicalizeMojo() {
    super(Goal.CANONICALIZE);
  }
}
