package dev.jsongate.bench;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The work of the goals that check files. */
record CheckWorkloads(Workspace workspace) {
  private static final String COMPARE = "versioned-compatibility-check";
  private static final String AGAINST_OLD =
      "<schemas><schema>new.json</schema></schemas>"
          + "<compatibility><against>dir:old</against></compatibility>";

  List<Workload> all() {
    GateProjects gate = new GateProjects(workspace);
    return List.of(
        new Workload("The preset among %,d source files", 5_000, n -> passing(gate.sources(n))),
        new Workload("%,d Spring Boot files", 30, n -> passing(gate.springBoot(n))),
        new Workload("%,d files of manifests", 500, n -> passing(gate.manifests(n))),
        new Workload("OpenAPI with %,d resources", 200, n -> passing(gate.openApi(n))),
        new Workload("The same with %,d guides", 200, n -> passing(gate.guides(n))),
        new Workload("A page with %,d failing examples", 500, this::failingExamples),
        new Workload("TOML with %,d errors", 10_000, this::tomlErrors),
        new Workload("%,d misformatted files, with all reports", 500, this::misformatted),
        new Workload("Comparing %,d versions", 20, this::versions),
        new Workload("Comparing %,d renamed properties", 200, this::renamedProperties),
        new Workload("Comparing OpenAPI with %,d resources", 200, this::apiVersions));
  }

  private static Command passing(Project project) {
    return Command.jsongate(project, "check").printing("no findings");
  }

  private Command failingExamples(int examples) throws IOException {
    String example = "```json\n{\"id\": \"ORD-@n@\", \"status\": \"payed\"}\n```\n\n";
    Project project =
        workspace.project(
            "examples-" + examples,
            Workspace.pom(Workspace.onlySet("page.md", Orders.SCHEMA)),
            files ->
                files
                    .write(Orders.SCHEMA, Workspace.resource(Orders.SCHEMA))
                    .write("page.md", Generated.repeat(examples, example)));
    return Command.jsongate(project, "check").failingWith("[schema/enum]");
  }

  private Command tomlErrors(int errors) throws IOException {
    Project project =
        workspace.project(
            "toml-" + errors,
            Workspace.pom(GateProjects.README),
            files -> files.write("a.toml", "a =\n".repeat(errors)));
    return Command.jsongate(project, "lint").failingWith("a.toml:[1,");
  }

  private Command misformatted(int count) throws IOException {
    String reports =
        Stream.of("sarif", "junit", "checkstyle", "gitlab", "markdown", "html")
            .map(name -> "<report>" + name + "</report>")
            .collect(Collectors.joining("", "<reports>", "</reports>"));
    Project project =
        workspace.project(
            "misformatted-" + count,
            Workspace.pom(reports + "<format><style>fit</style></format>"),
            files -> Orders.write(files, count));
    return Command.jsongate(project, "canonicalize").failingWith("[format/style]");
  }

  private Command versions(int count) throws IOException {
    return Command.jsongate(Generated.family(workspace, count), COMPARE).printing("no findings");
  }

  private Command renamedProperties(int count) throws IOException {
    Project project =
        pair(
            "renamed-" + count,
            Generated.closedObject(count, "old"),
            Generated.closedObject(count, "new"));
    return Command.jsongate(project, COMPARE).failingWith("[compat/");
  }

  private Command apiVersions(int resources) throws IOException {
    Project project =
        pair(
            "api-" + resources,
            ApiDescriptions.of(resources, false),
            ApiDescriptions.of(resources, true));
    return Command.maven(
            project, "validate -Pjsongate -Djsongate.limits=breaks=500 -Dgoal=" + COMPARE)
        .failingWith(resources / ApiDescriptions.EDIT_EVERY + " errors");
  }

  private Project pair(String name, String older, String newer) throws IOException {
    return workspace.project(
        name,
        Workspace.pom(AGAINST_OLD),
        files -> files.write("old/new.json", older).write("new.json", newer));
  }
}
