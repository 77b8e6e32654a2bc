package dev.jsongate.maven;

import dev.jsongate.config.Settings;
import dev.jsongate.finding.Finding;
import dev.jsongate.tasks.Seal;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Records the hash of each file of the sealed sets in .jsongate/seals.json, so that check reports
 * any change of its value. It signs that manifest with the Ed25519 key that jsongate.privateKey
 * names, as a file or as env:NAME, or else with the one in the environment variable
 * JSONGATE_PRIVATE_KEY.
 */
@Mojo(name = "seal", threadSafe = true, requiresProject = false)
public final class SealMojo extends TaskMojo {
  // The key is no @Parameter, since mvn -X logs the values of those.
  public SealMojo() {
    super("jsongate.sealed");
  }

  @Override
  List<PomConfiguration> configurationsOf(ModuleBuild module) {
    return module.everyConfiguration();
  }

  @Override
  boolean isSetUpIn(Settings settings) {
    return !settings.sealedSets().isEmpty();
  }

  @Override
  void run(List<Call> calls, Verdict verdict) {
    for (ModuleBuild module : calls.stream().map(Call::module).distinct().toList()) {
      List<Call> own = calls.stream().filter(call -> call.module().equals(module)).toList();
      List<Finding> mistakes = own.stream().flatMap(call -> call.mistakes().stream()).toList();
      new Call(module, own.get(0).configuration(), own.get(0).settings(), mistakes)
          .run(
              verdict,
              bench ->
                  new Seal(bench, own.stream().map(Call::settings).toList(), System.getenv())
                      .run());
    }
  }
}
