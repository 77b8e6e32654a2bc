package dev.jsongate.maven;

import dev.jsongate.gate.Goal;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Checks that files are in the configured form. With -Djsongate.fix, it rewrites them. */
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
