package dev.jsongate.bench;

import dev.jsongate.testing.Corpora;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.zip.GZIPInputStream;

/** The kinds of project that the README's configuration is meant for. */
record GateProjects(Workspace workspace) {
  static final String README = "<preset>recommended</preset><aggregate>true</aggregate>";

  Project springBoot(int files) throws IOException {
    String pom =
        Workspace.pom(README)
            .replace("<packaging>pom</packaging>", Workspace.resource("spring-dependencies.xml"));
    return workspace.project(
        "spring-boot-" + files,
        pom,
        project -> {
          for (int i = 0; i < files; i++) {
            project.write(
                "src/main/resources/application" + (i == 0 ? "" : "-stage" + i) + ".yml",
                Workspace.resource("application.yml"));
          }
        });
  }

  Project openApi(int resources) throws IOException {
    return workspace.project(
        "openapi-" + resources,
        Workspace.pom(README),
        project -> project.write("openapi.json", ApiDescriptions.of(resources, false)));
  }

  /** A description, and for each of its resources a page with requests and responses. */
  Project guides(int resources) throws IOException {
    String guide = Workspace.resource("guide.txt");
    return workspace.project(
        "guides-" + resources,
        Workspace.pom(README),
        project -> {
          project.write("openapi.json", ApiDescriptions.of(resources, false));
          for (int i = 0; i < resources; i++) {
            project.write("docs/things-" + i + ".md", Generated.numbered(guide, i));
          }
        });
  }

  /**
   * Files of three documents each. The description of Kubernetes is outside the project, where no
   * check takes it for an API.
   */
  Project manifests(int files) throws IOException {
    Path description = workspace.directory().resolve("kubernetes.json");
    try (InputStream in =
        new GZIPInputStream(
            Files.newInputStream(Corpora.path("kubernetes/swagger-1.35.json.gz")))) {
      Files.copy(in, description, StandardCopyOption.REPLACE_EXISTING);
    }
    String manifests = Workspace.resource("manifests.txt");
    return workspace.project(
        "kubernetes-" + files,
        Workspace.pom(README + "<kubernetes>" + description + "</kubernetes>"),
        project -> {
          for (int i = 0; i < files; i++) {
            project.write("deploy/service-" + i + ".yaml", Generated.numbered(manifests, i));
          }
        });
  }

  /** Java sources, which the search must pass, and a JSON file in each package of 20. */
  Project sources(int files) throws IOException {
    return workspace.project(
        "sources-" + files,
        Workspace.pom(README),
        project -> {
          for (int i = 0; i < files; i++) {
            String directory = "src/main/java/part%d/package%d/".formatted(i / 400, i / 20);
            project.write(directory + (i % 20 == 0 ? "data.json" : "Type" + i + ".java"), "{}\n");
          }
        });
  }
}
