package dev.jsongate.tasks;

import static java.util.Objects.requireNonNull;

import dev.jsongate.config.FileSet;
import dev.jsongate.config.Settings;
import dev.jsongate.config.TaskOptions;
import dev.jsongate.convert.InputOptions;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Severity;
import dev.jsongate.finding.Words;
import dev.jsongate.gate.Workbench;
import dev.jsongate.integrity.Ed25519;
import dev.jsongate.integrity.IntegrityRules;
import dev.jsongate.integrity.KeyReader;
import dev.jsongate.integrity.Manifest;
import dev.jsongate.integrity.ValueHash;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Span;
import dev.jsongate.tree.Syntax;
import java.io.IOException;
import java.nio.file.Path;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The job of {@code seal}. One manifest serves all the configurations of a module. */
public final class Seal {

  private final Workbench bench;
  private final List<Settings> configurations;
  private final KeyReader keys;

  public Seal(Workbench bench, List<Settings> configurations, Map<String, String> environment) {
    this.bench = bench;
    this.configurations = configurations;
    this.keys = new KeyReader(bench.project().directory(), environment);
  }

  public void run() {
    List<FileSet> sets =
        configurations.stream().flatMap(settings -> settings.sealedSets().stream()).toList();
    if (sets.isEmpty()) {
      bench.reportNothingToDo(
          "no file set is sealed", "give one <sealed>true</sealed>, or add -Djsongate.sealed");
      return;
    }
    Map<String, Manifest.Seal> seals = hash(sets);
    Manifest manifest = Manifest.read(bench.project().seals());
    PrivateKey privateKey =
        keys.privateKey(option(TaskOptions::privateKey), bench.project().roots().top());
    PublicKey publicKey =
        Optional.ofNullable(option(TaskOptions::publicKey)).map(keys::publicKey).orElse(null);
    if (privateKey != null && publicKey != null && !Ed25519.arePair(privateKey, publicKey)) {
      bench.accept(
          IntegrityRules.INVALID_KEY
              .at(
                  null,
                  "the private key doesn't belong to the publicKey, so check would reject its"
                      + " signature")
              .withHelp("sign with the right key, or replace the publicKey"));
    }
    if (bench.settings().switches().narrowed()) {
      manifest.seals().forEach(seals::putIfAbsent);
    }
    if (!bench.hasFailed() && (manifest.exists() || !seals.isEmpty())) {
      write(manifest, seals, privateKey, publicKey != null);
    }
  }

  private @Nullable String option(Function<TaskOptions, @Nullable String> which) {
    return configurations.stream()
        .flatMap(settings -> Stream.ofNullable(which.apply(settings.tasks())))
        .findFirst()
        .orElse(null);
  }

  private Map<String, Manifest.Seal> hash(List<FileSet> sets) {
    Map<Path, FileSet> files = new HashMap<>();
    sets.forEach(set -> bench.pathsOf(set).forEach(file -> files.put(file, set)));
    files.remove(bench.project().seals());
    Map<String, Manifest.Seal> seals = new ConcurrentHashMap<>();
    bench.forEach(
        files.keySet(),
        file -> {
          Syntax syntax = file.in(requireNonNull(files.get(file.path()))).treatment().syntax();
          ValueHash hash = new ValueHash(file.path(), InputOptions.of(syntax));
          file.readInBatches(InputOptions.of(syntax), hash::add);
          seals.put(
              Locations.relative(bench.project().directory(), file.path()),
              new Manifest.Seal(hash.finish(), syntax));
        });
    return new TreeMap<>(seals);
  }

  /** Without the key, a manifest that would stay the same keeps its signature. */
  private void write(
      Manifest manifest,
      Map<String, Manifest.Seal> seals,
      @Nullable PrivateKey key,
      boolean needsSignature) {
    Path file = bench.project().seals();
    boolean stays = key == null && seals.equals(manifest.seals());
    try {
      if (!stays) {
        manifest.write(seals, key);
      }
    } catch (IOException e) {
      bench.accept(ConfigRules.unwritable(file, e));
      return;
    }
    logChanges(manifest.seals(), seals);
    boolean signed = key != null || (stays && manifest.isSigned());
    bench.log(
        file
            + " holds "
            + Words.count(seals.size(), "seal")
            + (signed ? " and a signature" : "")
            + "; commit it");
    if (!signed && (needsSignature || manifest.isSigned())) {
      bench.accept(
          IntegrityRules.UNSIGNED
              .at(
                  Span.wholeFile(file),
                  "there is no private key, so the manifest has no signature, and check with a"
                      + " publicKey will fail")
              .withSeverity(Severity.WARNING)
              .withHelp(
                  "run it again with -Djsongate.privateKey=FILE, or with the key in"
                      + " JSONGATE_PRIVATE_KEY"));
    }
  }

  /** Whoever seals vouches for these, so they should see them. */
  private void logChanges(Map<String, Manifest.Seal> before, Map<String, Manifest.Seal> after) {
    logPaths("sealed", after.keySet().stream().filter(path -> !before.containsKey(path)).toList());
    logPaths(
        "sealed a new value of",
        after.keySet().stream()
            .filter(path -> before.containsKey(path) && !before.get(path).equals(after.get(path)))
            .toList());
    logPaths(
        "removed the seal of",
        before.keySet().stream().filter(path -> !after.containsKey(path)).toList());
  }

  private void logPaths(String verb, List<String> paths) {
    if (!paths.isEmpty()) {
      bench.log(verb + " " + Words.list(paths));
    }
  }
}
