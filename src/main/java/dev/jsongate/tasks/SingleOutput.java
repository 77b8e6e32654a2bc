package dev.jsongate.tasks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsongate.convert.JsonExport;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Located;
import dev.jsongate.format.FormatOptions;
import dev.jsongate.format.Style;
import dev.jsongate.gate.Workbench;
import dev.jsongate.source.Locations;
import dev.jsongate.source.SafeFiles;
import dev.jsongate.source.Span;
import dev.jsongate.transform.TransformRules;
import dev.jsongate.tree.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/**
 * The one file that a goal writes where it is told to.
 *
 * @param noun what messages call it
 */
record SingleOutput(Workbench bench, Located<Path> named, String noun) {
  /**
   * Writes JSON, which people will read. Unless {@code overwrite} is set, it replaces only a file
   * that is {@code replaceable}.
   */
  void write(Document value, Collection<Path> inputs, Predicate<Path> replaceable) {
    Path file = named.value();
    if (inputs.stream().map(Locations::real).anyMatch(Locations.real(file)::equals)) {
      refuse("would replace an input", "choose another path");
      return;
    }
    byte[] content = print(value);
    try {
      boolean exists = Files.exists(file, LinkOption.NOFOLLOW_LINKS);
      if (exists
          && SafeFiles.attributes(file).size() == content.length
          && Arrays.equals(Files.readAllBytes(file), content)) {
        bench.log(noun + " " + file + " is up to date");
      } else if (exists && !bench.settings().tasks().overwrite() && !replaceable.test(file)) {
        refuse("would replace this file", "choose another path, or add -Djsongate.overwrite");
      } else {
        SafeFiles.save(file, content);
        bench.log("wrote " + noun + " " + file);
      }
    } catch (IOException e) {
      bench.accept(ConfigRules.unwritable(file, e));
    }
  }

  /** It is in the style that {@code check} would ask of it, else in the fit style. */
  private byte[] print(Document value) {
    StringBuilder text = new StringBuilder();
    FormatOptions fit = FormatOptions.of(Style.FIT);
    new JsonExport(bench.settings().treatment(List.of()).format().or(fit).form())
        .single(value, text::append);
    return text.toString().getBytes(UTF_8);
  }

  private void refuse(String predicate, String help) {
    bench.accept(
        TransformRules.OUTPUT_CONFLICT
            .at(Span.wholeFile(named.value()), noun + " " + predicate)
            .withHelp(help));
  }
}
