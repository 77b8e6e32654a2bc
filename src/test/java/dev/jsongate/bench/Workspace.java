package dev.jsongate.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The directory that holds the generated projects and the other tools.
 *
 * @param version the version of the plugin to measure
 */
record Workspace(Path directory, String version) {
  /** Writes the files of a project, except its POM. */
  interface Generator {
    void fill(Project project) throws IOException;
  }

  /** The project with that name. Its files are reused if an earlier run has completed them. */
  Project project(String name, String pom, Generator generator) throws IOException {
    Project project = new Project(directory.resolve(name));
    if (!Files.exists(project.directory().resolve("pom.xml"))) {
      generator.fill(project);
    }
    return project.write("pom.xml", pom.replace("@version@", version));
  }

  /** The full name of a goal, for a command line. */
  String goal(String name) {
    return "dev.jsongate:jsongate-maven-plugin:" + version + ":" + name;
  }

  /** A POM whose profile {@code jsongate} runs the plugin with this configuration. */
  static String pom(String configuration) throws IOException {
    return pom(configuration, "");
  }

  static String pom(String configuration, String modules) throws IOException {
    return resource("pom.xml")
        .replace("@configuration@", configuration)
        .replace("@modules@", modules);
  }

  static String fileSet(String include, String schema) {
    return "<fileSet><includes><include>%s</include></includes><schema>%s</schema></fileSet>\n"
        .formatted(include, schema);
  }

  /** The configuration of just one such set. */
  static String onlySet(String include, String schema) {
    return "<fileSets>" + fileSet(include, schema) + "</fileSets>";
  }

  static String resource(String name) throws IOException {
    try (InputStream in = Workspace.class.getResourceAsStream("/bench/" + name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
