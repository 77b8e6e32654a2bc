package dev.jsongate.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Words;
import dev.jsongate.parse.TextFile;
import dev.jsongate.schema.link.SchemaStore;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.SafeFiles;
import dev.jsongate.source.Sha256;
import dev.jsongate.source.Span;
import dev.jsongate.tree.Syntax;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A store that downloads what it is asked for. Nothing is written until all of it is there. */
public final class Downloads implements SchemaStore {
  private static final int MOST_SCHEMAS = 2_000;

  private final Downloader downloader;
  private final Limits limits;
  private final Consumer<String> progress;
  private final SortedMap<String, Found> fetched = new TreeMap<>();
  private final Map<String, String> failures = new HashMap<>();

  public Downloads(Downloader downloader, Limits limits, Consumer<String> progress) {
    this.downloader = downloader;
    this.limits = limits;
    this.progress = progress;
  }

  @Override
  public synchronized @Nullable Found find(String uri, Span at) {
    if (Uris.isRemote(uri) && !fetched.containsKey(uri) && !failures.containsKey(uri)) {
      try {
        fetched.put(uri, download(uri));
      } catch (IOException e) {
        failures.put(uri, SafeFiles.reason(e));
      }
    }
    if (failures.containsKey(uri)) {
      throw new FindingException(
          ConfigRules.FETCH_FAILED
              .at(at, uri + " can't be fetched: " + failures.get(uri))
              .withHelp("check the URL, or name a local copy in <schemaMappings>"));
    }
    return fetched.get(uri);
  }

  private Found download(String url) throws IOException {
    if (fetched.size() == MOST_SCHEMAS) {
      throw new IOException("references lead to more than " + MOST_SCHEMAS + " remote schemas");
    }
    progress.accept("fetching " + url);
    Downloader.Download download = downloader.get(url);
    TextFile file = TextFile.named(url, download.bytes);
    // A redirect's query is often a short-lived signature, which has no place in the lock.
    String base =
        download.from.toString().equals(Uris.encode(url))
            ? url
            : download.from.toString().replaceFirst("\\?.*", "");
    List<Finding> mistakes = file.parse(Syntax.ofName(base), limits).errors();
    if (!mistakes.isEmpty()) {
      throw new IOException("what it holds is no schema: " + mistakes.get(0).message());
    }
    return new Found(file, base);
  }

  public synchronized int count() {
    return fetched.size();
  }

  /**
   * Stores the downloads in a module. Files are named by their content, so the old state holds
   * until the lock is replaced.
   */
  public synchronized void commit(Path module) throws IOException {
    if (fetched.isEmpty()) {
      return;
    }
    LockFile lock = LockFile.of(module);
    Set<String> replaced = new HashSet<>();
    for (Map.Entry<String, Found> download : fetched.entrySet()) {
      LockFile.Entry entry = entry(download.getKey(), download.getValue());
      SafeFiles.write(lock.directory().resolve(entry.file()), download.getValue().file().bytes());
      Optional.ofNullable(lock.entries().put(entry.url(), entry))
          .ifPresent(old -> replaced.add(old.file()));
    }
    Path attributes = lock.directory().resolve(".gitattributes");
    if (!Files.exists(attributes)) {
      SafeFiles.write(
          attributes,
          "# Line endings are part of a fetched schema's hash.\nschemas/** -text\n"
              .getBytes(UTF_8));
    }
    lock.write();
    lock.entries().values().forEach(entry -> replaced.remove(entry.file()));
    for (String file : replaced) {
      Files.deleteIfExists(lock.directory().resolve(file));
    }
  }

  private static LockFile.Entry entry(String url, Found found) {
    String sha256 = Sha256.of(found.file().bytes());
    String readable =
        url.replaceFirst("^https?://([^/@]*@)?", "")
            .replaceFirst("\\?.*", "")
            .replaceAll("\\W+", "-")
            .replaceAll("^-|-(json|ya?ml)?$", "");
    Syntax syntax = Syntax.ofName(found.base());
    String name =
        readable.substring(0, Math.min(readable.length(), 60))
            + "_"
            + Sha256.of(url + " " + sha256).substring(0, 20)
            + "."
            + Words.of(syntax);
    return new LockFile.Entry(url, "schemas/" + name, sha256, found.base());
  }
}
