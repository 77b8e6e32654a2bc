package dev.jsongate.maven;

import dev.jsongate.config.Binder;
import dev.jsongate.finding.Words;
import dev.jsongate.gate.Goal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.maven.plugin.MojoExecution;

/**
 * Words the command that repeats an execution with {@code fix}, on the same files and no others.
 */
final class FixCommand {
  private static final Set<String> LEFT_OUT =
      Set.of(
          "jsongate.fix",
          "jsongate.updateBaseline",
          "jsongate.cache",
          "jsongate.threads",
          "jsongate.privateKey",
          "jsongate.publicKey");

  private FixCommand() {}

  static String of(ModuleBuild module, Goal goal, PomConfiguration configuration) {
    MojoExecution execution = module.execution();
    boolean inPom = configuration.plugin() != null;
    String plugin =
        inPom
            ? "jsongate"
            : execution.getGroupId()
                + ":"
                + execution.getArtifactId()
                + ":"
                + execution.getVersion();
    List<String> words =
        new ArrayList<>(
            List.of(
                "mvn",
                plugin
                    + ":"
                    + Words.of(goal)
                    + (configuration.executionId() == null
                        ? ""
                        : "@" + configuration.executionId()),
                "-Djsongate.fix"));
    for (Map.Entry<Object, Object> property :
        new TreeMap<>(module.session().getUserProperties()).entrySet()) {
      if (property.getKey() instanceof String key
          && Binder.isOurs(key)
          && !LEFT_OUT.contains(key)) {
        words.add("-D" + key + "=" + property.getValue());
      }
    }
    if (!module.session().getRequest().getActiveProfiles().isEmpty()) {
      words.add("-P" + String.join(",", module.session().getRequest().getActiveProfiles()));
    }
    if (!module.maven().isExecutionRoot() && module.maven().getFile() != null) {
      words.addAll(List.of("-pl", ":" + module.maven().getArtifactId()));
    } else if (!module.maven().getModules().isEmpty()) {
      words.add("-N");
    }
    words.replaceAll(FixCommand::quoted);
    return String.join(" ", words);
  }

  private static String quoted(String word) {
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (!Character.isLetterOrDigit(c) && "-_.:=/@,".indexOf(c) < 0) {
        return "'" + word.replace("'", "'\\''") + "'";
      }
    }
    return word;
  }
}
