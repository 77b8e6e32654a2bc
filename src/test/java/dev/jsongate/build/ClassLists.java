package dev.jsongate.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import dev.jsongate.engine.work.ClassList;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.codehaus.plexus.util.FileUtils;

/**
 * The step of the build that records each {@link ClassList} in the plugin's jar. It also stores the
 * listed classes uncompressed, so that they load sooner. The plugin behaves the same without it.
 *
 * <p>The POM runs this file from source, so it uses no other test class.
 */
public final class ClassLists {
  private static final Path TRAINING_RUN =
      Path.of("src/test/java/dev/jsongate/build/TrainingRun.java");
  private static final Path PROJECT = Path.of("src/test/training").toAbsolutePath();

  private final Path jar;
  private final Path scratch;
  private final Map<ClassList, Set<String>> lists = new EnumMap<>(ClassList.class);
  private final Set<String> listed = new HashSet<>();

  private ClassLists(Path jar) throws IOException {
    this.jar = jar;
    this.scratch = Files.createTempDirectory(jar.getParent(), "training");
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    ClassLists step = new ClassLists(Path.of(arguments[0]).toAbsolutePath());
    step.record();
    step.rewriteJar();
    FileUtils.deleteDirectory(step.scratch.toFile());
  }

  /** Each list has only the classes that the earlier lists lack. */
  private void record() throws IOException, InterruptedException {
    Set<String> withFindings = classesOfRun("warnings.schema.json", "warnings in 1 of 2 files");
    Set<String> fromCache = classesOfRun("warnings.schema.json", "warnings in 1 of 2 files");
    add(ClassList.ANY_RUN, fromCache);
    add(ClassList.SCHEMAS, classesOfRun("clean.schema.json", "no findings in 2 files"));
    add(ClassList.FINDINGS, withFindings);
  }

  private void add(ClassList list, Set<String> classes) {
    classes.removeAll(listed);
    listed.addAll(classes);
    lists.put(list, classes);
  }

  /** A second run with the same schema is served by the cache. The result is sorted by name. */
  private Set<String> classesOfRun(String schema, String summary)
      throws IOException, InterruptedException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                // The optimizing compiler would load more classes, and not the same in each run.
                "-XX:TieredStopAtLevel=1",
                "-Xlog:class+load:stdout:none",
                "-classpath",
                // The rest of the class path has the logger that Maven gives to plugins.
                jar + File.pathSeparator + System.getProperty("java.class.path"),
                TRAINING_RUN.toString(),
                PROJECT.toString(),
                scratch.toString(),
                schema)
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);
    if (java.waitFor() != 0 || !output.contains(summary)) {
      List<String> printed = output.lines().filter(line -> !line.contains(" source: ")).toList();
      throw new IllegalStateException("the training run printed " + String.join("\n", printed));
    }
    Set<String> classes = new TreeSet<>();
    output
        .lines()
        .filter(line -> line.startsWith("dev.jsongate.") && line.endsWith(".jar"))
        .forEach(line -> classes.add(line.substring(0, line.indexOf(' '))));
    return classes;
  }

  private void rewriteJar() throws IOException {
    Path rewritten = scratch.resolve("plugin.jar");
    try (ZipFile in = new ZipFile(jar.toFile());
        ZipOutputStream out =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(rewritten)))) {
      LocalDateTime time = in.entries().nextElement().getTimeLocal();
      for (ZipEntry entry : Collections.list(in.entries())) {
        String name = entry.getName();
        boolean isListed = listed.contains(name.replace(".class", "").replace('/', '.'));
        write(out, name, in.getInputStream(entry).readAllBytes(), time, isListed);
      }
      for (Map.Entry<ClassList, Set<String>> list : lists.entrySet()) {
        byte[] names = String.join("\n", list.getValue()).getBytes(UTF_8);
        write(out, list.getKey().resourceName(), names, time, true);
      }
    }
    Files.move(rewritten, jar, REPLACE_EXISTING);
  }

  private static void write(
      ZipOutputStream out, String name, byte[] bytes, LocalDateTime time, boolean isStored)
      throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(time);
    if (isStored) {
      CRC32 checksum = new CRC32();
      checksum.update(bytes);
      entry.setMethod(ZipEntry.STORED);
      entry.setSize(bytes.length);
      entry.setCrc(checksum.getValue());
    }
    out.putNextEntry(entry);
    out.write(bytes);
  }
}
