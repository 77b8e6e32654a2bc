package dev.jsongate.maven;

import dev.jsongate.gate.Goal;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.configuration.PlexusConfiguration;

/**
 * Runs lint, schema-validate, canonicalize and versioned-compatibility-check in one pass. The form
 * is checked only where a style is set, and compatibility only where there are versions or against
 * is set. It also holds sealed files to their seals.
 */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.VALIDATE,
    threadSafe = true,
    requiresProject = false)
public final class CheckMojo extends GateMojo {
  /**
   * The Ed25519 key that must have signed .jsongate/seals.json: a file, env:NAME, or the PEM text.
   */
  @SuppressWarnings("UnusedVariable") // As in ConfiguredMojo.
  @Parameter(property = "jsongate.publicKey")
  private PlexusConfiguration publicKey;

  public CheckMojo() {
    super(Goal.CHECK);
  }
}
