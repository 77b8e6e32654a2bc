package dev.jsongate.tool.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsongate.document.parse.TextFile;
import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonBoolean;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Words;
import dev.jsongate.report.secret.CredentialPatterns;
import dev.jsongate.schema.link.SchemaStore;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.schema.remote.LockFile;
import dev.jsongate.schema.remote.LockedSchema;
import dev.jsongate.source.SafeFiles;
import dev.jsongate.source.Sha256;
import dev.jsongate.source.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A store that downloads each remote schema. Nothing is written before {@link #commit}. */
public final class Downloads implements SchemaStore {
  private static final int MAX_SCHEMAS = 2_000;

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
              .withHelp("check the URL, or map it to a local copy in <schemaMappings>"));
    }
    return fetched.get(uri);
  }

  private Found download(String url) throws IOException {
    if (fetched.size() == MAX_SCHEMAS) {
      throw new IOException("references lead to more than " + MAX_SCHEMAS + " remote schemas");
    }
    progress.accept("fetching " + CredentialPatterns.mask(url));
    Download download = downloader.get(url);
    TextFile file = TextFile.named(url, download.bytes());
    // A redirect's query is often a short-lived signature, which must not get into the lock file.
    String base =
        download.url().toString().equals(Uris.encode(url))
            ? url
            : download.url().toString().replaceFirst("\\?.*", "");
    requireSchema(file.parse(download.syntax(), limits));
    return new Found(file, base, download.syntax());
  }

  /** A login page is valid YAML, but only as a string. */
  private static void requireSchema(Parsed parsed) throws IOException {
    if (!parsed.errors().isEmpty()) {
      throw new IOException("the response is not a schema: " + parsed.errors().get(0).message());
    }
    if (parsed.documents().stream()
        .map(Document::root)
        .noneMatch(root -> Values.isContainer(root) || root instanceof JsonBoolean)) {
      throw new IOException("the response is not a schema, but plain text or empty");
    }
  }

  public synchronized int count() {
    return fetched.size();
  }

  /**
   * Stores the downloads in a module. Files are named by their content, so the old state stays
   * valid until the lock file is replaced.
   */
  public synchronized void commit(Path module) throws IOException {
    if (fetched.isEmpty()) {
      return;
    }
    LockFile lock = LockFile.of(module);
    Set<String> replaced = new HashSet<>();
    for (Map.Entry<String, Found> download : fetched.entrySet()) {
      LockedSchema entry = entry(download.getKey(), download.getValue());
      SafeFiles.write(lock.directory().resolve(entry.file()), download.getValue().file().bytes());
      Optional.ofNullable(lock.schemas().put(entry.url(), entry))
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
    lock.schemas().values().forEach(entry -> replaced.remove(entry.file()));
    for (String file : replaced) {
      Files.deleteIfExists(lock.directory().resolve(file));
    }
  }

  private static LockedSchema entry(String url, Found found) {
    String sha256 = Sha256.of(found.file().bytes());
    String readable =
        url.replaceFirst("^https?://([^/@]*@)?", "")
            .replaceFirst("\\?.*", "")
            .replaceAll("\\W+", "-")
            .replaceAll("^-|-(json|ya?ml)?$", "");
    String name =
        readable.substring(0, Math.min(readable.length(), 60))
            + "_"
            + Sha256.of(url + " " + sha256).substring(0, 20)
            + "."
            + Words.of(found.syntax());
    return new LockedSchema(url, "schemas/" + name, sha256, found.base());
  }
}
