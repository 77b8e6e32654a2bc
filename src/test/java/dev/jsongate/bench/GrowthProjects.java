package dev.jsongate.bench;

import static dev.jsongate.bench.Generated.DRAFT;
import static dev.jsongate.bench.Generated.array;
import static dev.jsongate.bench.Generated.object;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.stream.IntStream;

/** Projects that are large in one respect, where a slow algorithm would show. */
record GrowthProjects(Workspace workspace) {
  static final int SCHEMAS = 2_000;
  static final int CATALOG_FILES = 2_000;
  static final int MODULES = 120;

  private static final int CATALOG_ENTRIES = 1_400;

  private static final String USER = "{\"id\":123456,\"name\":\"user number 123456\"},\n";
  private static final String USERS_SCHEMA =
      """
      {%s, "type": "array", "items": {"type": "object", "required": ["id"],
       "properties": {"id": {"type": "integer"}, "name": {"type": "string"}}}}
      """
          .formatted(DRAFT);

  /** Each schema refers to two others: in cycles, or only to later ones. */
  Project linkedSchemas(boolean cyclic) throws IOException {
    return workspace.project(
        cyclic ? "schemas-cyclic" : "schemas-acyclic",
        Workspace.pom("<schemas><schema>model/*.json</schema></schemas>"),
        project -> {
          for (int i = 0; i < SCHEMAS; i++) {
            project.write(
                "model/kind" + i + ".json",
                "{%s, \"type\": \"object\", \"properties\": {\"next\": %s, \"owner\": %s}}\n"
                    .formatted(DRAFT, reference(i + 1, cyclic), reference(i * 7 + 3, cyclic)));
          }
        });
  }

  private static String reference(int target, boolean cyclic) {
    return target < SCHEMAS || cyclic ? "{\"$ref\": \"kind" + target % SCHEMAS + ".json\"}" : "{}";
  }

  /** A root array whose last record is invalid. */
  Project arrayWithInvalidRecord(int megabytes) throws IOException {
    return workspace.project(
        "array-" + megabytes,
        pomFor("users.json"),
        project ->
            project
                .write("schema.json", USERS_SCHEMA)
                .writeRepeated("users.json", "[", USER, megabytes, "{}]\n"));
  }

  /** 10,000 misspelled values in 100 files, against an enum of 5,000 values. */
  Project enumMisses() throws IOException {
    return workspace.project(
        "enum",
        pomFor("data/*.json"),
        project -> {
          String values = array(5_000, i -> "\"" + productCode(i) + "\"");
          project.write("schema.json", "{%s, \"items\": {\"enum\": %s}}".formatted(DRAFT, values));
          for (int file = 0; file < 100; file++) {
            int first = file * 100;
            project.write(
                "data/" + file + ".json", array(100, i -> "\"" + productCode(first + i) + "_\""));
          }
        });
  }

  /** 10,000 misspelled keys in 100 files, against a closed object of 5,000 properties. */
  Project keyMisses() throws IOException {
    return workspace.project(
        "keys",
        pomFor("data/*.json"),
        project -> {
          String properties = object(5_000, i -> "\"" + productCode(i) + "\": {}");
          project.write(
              "schema.json",
              "{%s, \"properties\": %s, \"additionalProperties\": false}"
                  .formatted(DRAFT, properties));
          for (int file = 0; file < 100; file++) {
            int first = file * 100;
            project.write(
                "data/" + file + ".json",
                object(100, i -> "\"" + productCode(first + i) + "x\": 1"));
          }
        });
  }

  /** 5,000 references, each of which misspells one of 5,000 definitions. */
  Project referenceMisses() throws IOException {
    String properties =
        object(5_000, i -> "\"p" + i + "\": {\"$ref\": \"#/$defs/" + productCode(i) + "x\"}");
    String definitions = object(5_000, i -> "\"" + productCode(i) + "\": {}");
    return workspace.project(
        "references",
        Workspace.pom("<schemas><schema>schema.json</schema></schemas>"),
        project ->
            project.write(
                "schema.json",
                "{%s, \"properties\": %s, \"$defs\": %s}"
                    .formatted(DRAFT, properties, definitions)));
  }

  private static String productCode(int number) {
    return "product-" + Long.toString(number * 2_654_435_761L, 36);
  }

  /**
   * Small files and a catalog with the size and the kinds of patterns of SchemaStore's. Every file
   * matches the last entry. Without the catalog, the file set names the same schema.
   */
  Project catalog(boolean used) throws IOException {
    String fileSet = "<fileSet><includes><include>data/**/*.json</include></includes></fileSet>";
    return workspace.project(
        used ? "catalog" : "catalog-unused",
        used
            ? Workspace.pom("<catalog>catalog.json</catalog><fileSets>" + fileSet + "</fileSets>")
            : pomFor("data/**/*.json"),
        project -> {
          project.write("schema.json", USERS_SCHEMA);
          project.write(
              "catalog.json",
              "{\"schemas\": " + array(CATALOG_ENTRIES, GrowthProjects::catalogEntry) + "}");
          for (int i = 0; i < CATALOG_FILES; i++) {
            project.write("data/%d/%d.users.json".formatted(i / 100, i), "[{\"id\": " + i + "}]\n");
          }
        });
  }

  private static String catalogEntry(int number) {
    if (number == CATALOG_ENTRIES - 1) {
      return "{\"fileMatch\": [\"*.users.json\"], \"url\": \"schema.json\"}";
    }
    String patterns =
        switch (number % 5) {
          case 0 -> "\"*.NAME.json\", \"*.NAME.yaml\"";
          case 1 -> "\"**/.NAME/*.json\", \"**/NAME/**/*.yml\"";
          case 2 -> "\"NAME*.json\"";
          default -> "\"NAME.json\", \".NAMErc\", \"NAME.yaml\"";
        };
    return ("{\"fileMatch\": [" + patterns + "], \"url\": \"https://example.com/NAME.json\"}")
        .replace("NAME", "tool" + number);
  }

  /** Modules with one small file each, under a schema that they share. */
  Project modules() throws IOException {
    String fileSet =
        Workspace.fileSet("data/*.json", "${maven.multiModuleProjectDirectory}/schema.json");
    String modules =
        IntStream.range(0, MODULES).mapToObj(i -> "<module>m" + i + "</module>").collect(joining());
    return workspace.project(
        "modules",
        Workspace.pom("<allowEmpty>true</allowEmpty><fileSets>" + fileSet + "</fileSets>", modules),
        project -> {
          project.write("schema.json", USERS_SCHEMA).write(".mvn/maven.config", "");
          for (int i = 0; i < MODULES; i++) {
            project.write("m" + i + "/data/users.json", "[{\"id\": " + i + "}]\n");
            project.write(
                "m" + i + "/pom.xml",
                Workspace.resource("module-pom.xml").replace("@name@", "m" + i));
          }
        });
  }

  private static String pomFor(String include) throws IOException {
    return Workspace.pom(Workspace.onlySet(include, "schema.json"));
  }
}
