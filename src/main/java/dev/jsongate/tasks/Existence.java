package dev.jsongate.tasks;

import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Located;
import dev.jsongate.finding.Siblings;
import dev.jsongate.finding.Spelling;
import dev.jsongate.gate.Workbench;
import dev.jsongate.source.Locations;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reports a file that the configuration names and that isn't there. */
final class Existence {
  private Existence() {}

  static boolean check(Located<Path> file, String noun, Workbench bench) {
    if (Files.exists(file.value())) {
      return true;
    }
    Path module = bench.project().directory();
    bench.accept(
        ConfigRules.NO_MATCH
            .at(
                file.span(),
                noun + " " + Locations.relative(module, file.value()) + " doesn't exist")
            .withHelp(
                Siblings.closest(file.value())
                    .map(Spelling::didYouMean)
                    .orElse("its path is relative to " + module)));
    return false;
  }
}
