package dev.jsongate.tool;

import static java.util.Objects.requireNonNull;

import dev.jsongate.check.seal.Ed25519;
import dev.jsongate.check.seal.IntegrityRules;
import dev.jsongate.check.seal.KeyReader;
import dev.jsongate.check.seal.Manifest;
import dev.jsongate.check.seal.Seal;
import dev.jsongate.check.seal.ValueHash;
import dev.jsongate.engine.FileRunner;
import dev.jsongate.engine.Stages;
import dev.jsongate.engine.Task;
import dev.jsongate.engine.config.FileSet;
import dev.jsongate.engine.config.Settings;
import dev.jsongate.engine.config.TaskOptions;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Severity;
import dev.jsongate.finding.Words;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The goal {@code seal}.
 *
 * @param configurations all those of the module, which share one manifest
 */
public record SealTask(List<Settings> configurations, Map<String, String> environment)
    implements Task {
  @Override
  public void run(Stages stages) {
    configurations.forEach(settings -> stages.collector().addAll(settings.findings()));
    KeyReader keys = new KeyReader(stages.project().directory(), environment);
    List<FileSet> sets =
        configurations.stream().flatMap(settings -> settings.sealedSets().stream()).toList();
    if (sets.isEmpty()) {
      stages.reportNothingToDo(
          "no file set is sealed",
          "add <sealed>true</sealed> to a file set, or add -Djsongate.sealed");
      return;
    }
    Map<String, Seal> seals = hash(sets, stages);
    Manifest manifest = Manifest.read(stages.project().seals());
    PrivateKey privateKey =
        keys.privateKey(option(TaskOptions::privateKey), stages.project().roots().top());
    PublicKey publicKey =
        Optional.ofNullable(option(TaskOptions::publicKey)).map(keys::publicKey).orElse(null);
    if (privateKey != null && publicKey != null && !Ed25519.arePair(privateKey, publicKey)) {
      stages
          .collector()
          .add(
              IntegrityRules.INVALID_KEY
                  .at(
                      null,
                      "the private key doesn't belong to the publicKey, so check would reject its"
                          + " signature")
                  .withHelp("sign with the right key, or replace the publicKey"));
    }

    if (!stages.hasFailed() && (manifest.exists() || !seals.isEmpty())) {
      write(manifest, seals, privateKey, publicKey != null, stages);
    }
  }

  private @Nullable String option(Function<TaskOptions, @Nullable String> which) {
    return configurations.stream()
        .flatMap(settings -> Stream.ofNullable(which.apply(settings.tasks())))
        .findFirst()
        .orElse(null);
  }

  private static Map<String, Seal> hash(List<FileSet> sets, Stages stages) {
    Map<Path, FileSet> files = new TreeMap<>();
    sets.forEach(set -> stages.selection().pathsOf(set).forEach(file -> files.put(file, set)));
    files.remove(stages.project().seals());
    Map<String, Seal> seals = new ConcurrentHashMap<>();
    List<FileRunner.FileWork> work = new ArrayList<>();
    files.forEach(
        (file, set) -> {
          String name = Locations.relative(stages.project().directory(), file);
          work.add(
              ValueReader.work(
                  stages, file, List.of(set), reader -> seals.put(name, sealOf(reader))));
        });
    stages.fileRunner().runAll(work);
    return new TreeMap<>(seals);
  }

  private static Seal sealOf(ValueReader reader) {
    ValueHash hash = new ValueHash(reader.file().path(), reader.options());
    reader.readInBatches(reader.options(), hash::add);
    return hash.finish();
  }

  /** Without the key, a manifest that still holds keeps its signature, and so its version. */
  private static void write(
      Manifest manifest,
      Map<String, Seal> hashed,
      @Nullable PrivateKey key,
      boolean needsSignature,
      Stages stages) {
    Path file = stages.project().seals();
    Map<String, Seal> seals = new TreeMap<>(hashed);
    if (stages.settings().switches().narrowed()) {
      manifest.seals().forEach(seals::putIfAbsent);
    }
    List<String> changes = changes(manifest.seals(), seals);
    boolean stays = key == null && manifest.isSigned() && changes.isEmpty();
    try {
      if (!stays) {
        manifest.write(seals, key);
      }
    } catch (IOException e) {
      stages.collector().add(ConfigRules.unwritable(file, e));
      return;
    }
    changes.forEach(stages::log);
    if (stays && !seals.equals(manifest.seals())) {
      stages.log(
          "the seals keep their older version, which covers less; to renew them, run seal with the"
              + " private key");
    }
    boolean signed = key != null || stays;
    stages.log(
        file
            + " holds "
            + Words.count(seals.size(), "seal")
            + (signed ? " and a signature" : "")
            + "; commit it");
    if (!signed && (needsSignature || manifest.isSigned())) {
      stages
          .collector()
          .add(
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

  /** The user who seals approves these changes, so the log lists them. */
  private static List<String> changes(Map<String, Seal> before, Map<String, Seal> after) {
    Predicate<String> isSealedAgain = before::containsKey;
    Predicate<String> isChanged =
        path -> !requireNonNull(after.get(path)).confirms(requireNonNull(before.get(path)));
    Predicate<String> hasNewTags =
        path ->
            !Objects.equals(
                requireNonNull(after.get(path)).tagsSha256(),
                requireNonNull(before.get(path)).tagsSha256());
    return Stream.of(
            line("sealed", after, isSealedAgain.negate()),
            line("sealed a new value of", after, isSealedAgain.and(isChanged)),
            line(
                "sealed the YAML tags of",
                after,
                isSealedAgain.and(isChanged.negate()).and(hasNewTags)),
            line("removed the seal of", before, path -> !after.containsKey(path)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> line(
      String verb, Map<String, Seal> seals, Predicate<String> which) {
    List<String> paths = seals.keySet().stream().filter(which).toList();
    return paths.isEmpty() ? Optional.empty() : Optional.of(verb + " " + Words.list(paths));
  }
}
