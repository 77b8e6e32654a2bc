package dev.jsongate.maven;

import dev.jsongate.config.Rules;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.RunResult;
import dev.jsongate.report.render.ReportFiles;
import dev.jsongate.source.SafeFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.eclipse.aether.SessionData;
import org.jspecify.annotations.Nullable;

/** The reports of the whole build, which every execution adds to and writes anew. */
final class BuildReport {
  private static final String KEY = "dev.jsongate.runs";

  private final ReportFiles files;

  /**
   * The runs so far. Only JDK types are named, since each module may load the plugin by a class
   * loader of its own.
   */
  private final List<Serializable> runs;

  @SuppressWarnings("unchecked") // Nothing else is stored under the key.
  BuildReport(MavenSession session, MojoExecution execution) {
    Path directory =
        ModuleBuild.buildDirectoryOf(ModuleBuild.topOf(session), session).resolve("jsongate");
    this.files =
        new ReportFiles(directory, ModuleBuild.rootsOf(session), execution.getVersion(), Rules::of);
    SessionData data = session.getRepositorySession().getData();
    List<Serializable> fresh = new ArrayList<>();
    synchronized (fresh) {
      if (data.set(KEY, null, fresh)) {
        clear();
      }
    }
    this.runs = (List<Serializable>) data.get(KEY);
  }

  private void clear() {
    try {
      files.clear();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  ReportFiles files() {
    return files;
  }

  /** Adds a run, and returns it without the findings that an earlier one has made. */
  RunResult add(RunResult run) {
    return replace(null, run);
  }

  /** The same for a run that takes the place of an earlier one. */
  @SuppressWarnings("ReferenceEquality") // Two modules may have equal runs.
  RunResult replace(@Nullable RunResult outdated, RunResult run) {
    synchronized (runs) {
      runs.removeIf(earlier -> earlier == outdated);
      List<RunResult> all = new ArrayList<>();
      for (Serializable earlier : runs) {
        all.add(earlier instanceof RunResult own ? own : fromOtherLoader(earlier));
      }
      List<ReportedFinding> fresh = new ArrayList<>(run.findings());
      all.forEach(earlier -> fresh.removeAll(new HashSet<>(earlier.findings())));
      runs.add(run);
      all.add(run);
      try {
        files.write(RunResult.merge(all));
      } catch (IOException e) {
        throw failure(e);
      }
      return run.with(fresh);
    }
  }

  private UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException(
        "it can't write its report into " + files.directory() + ": " + SafeFiles.reason(cause),
        cause);
  }

  /** Copies another loader's run into our own classes. The bytes never leave this method. */
  private static RunResult fromOtherLoader(Serializable run) {
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(run);
      }
      return (RunResult)
          new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new UncheckedIOException(
          "the modules of one build must use one version of jsongate", new IOException(e));
    }
  }
}
