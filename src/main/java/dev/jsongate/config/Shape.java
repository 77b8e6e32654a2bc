package dev.jsongate.config;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an element of the configuration may hold. */
record Shape(String name, Kind kind, List<Shape> children) {
  /** How an element's content is read. */
  enum Kind {
    TEXT,
    /** Each child at most once. */
    GROUP,
    /** One child, any number of times. */
    LIST,
    /** Children with names of the user's choice. */
    MAP
  }

  static final Shape FORMAT =
      group(
          "format",
          text("style"),
          text("indent"),
          text("width"),
          text("lineEnding"),
          text("sortKeys"),
          text("round"));

  static final Shape FILE_SET =
      group(
          "fileSet",
          text("directory"),
          list("includes", text("include")),
          list("excludes", text("exclude")),
          text("schema"),
          text("expect"),
          text("syntax"),
          text("pipeline"),
          text("sealed"),
          text("allowEmpty"),
          map("rules"),
          FORMAT);

  static final Shape COMPATIBILITY =
      group(
          "compatibility",
          text("mode"),
          text("policy"),
          text("against"),
          text("majorBreaks"),
          text("versionPattern"),
          list(
              "acceptedBreaks",
              group("acceptedBreak", text("schema"), text("place"), text("reason"))));

  static final Shape CONFIGURATION =
      group(
          "configuration",
          list("fileSets", FILE_SET),
          list("schemas", text("schema")),
          map("rules"),
          FORMAT,
          COMPATIBILITY,
          list("schemaMappings", group("mapping", text("prefix"), text("directory"))),
          text("draft"),
          text("assertFormats"),
          text("catalog"),
          list("reports", text("report")),
          map("limits"),
          text("allowEmpty"),
          text("failOn"),
          text("fix"),
          text("updateBaseline"),
          text("skip"),
          text("cache"),
          text("threads"),
          text("outputDirectory"),
          text("addResources"),
          text("from"),
          text("to"),
          list("arrayKeys", text("arrayKey")),
          list("ignore", text("path")),
          text("failOnDifference"),
          text("patch"),
          text("output"),
          text("overwrite"),
          text("publicKey"),
          text("privateKey"));

  private static Shape text(String name) {
    return new Shape(name, Kind.TEXT, List.of());
  }

  private static Shape map(String name) {
    return new Shape(name, Kind.MAP, List.of());
  }

  private static Shape list(String name, Shape entry) {
    return new Shape(name, Kind.LIST, List.of(entry));
  }

  private static Shape group(String name, Shape... children) {
    return new Shape(name, Kind.GROUP, List.of(children));
  }

  @Nullable Shape child(String childName) {
    for (Shape child : children) {
      if (child.name.equals(childName)) {
        return child;
      }
    }
    return null;
  }

  List<String> childNames() {
    return children.stream().map(Shape::name).toList();
  }

  /** The nearest shape, from this one down, that may hold an element of that name. */
  Optional<Shape> holderOf(String childName) {
    return child(childName) != null
        ? Optional.of(this)
        : children.stream().flatMap(child -> child.holderOf(childName).stream()).findFirst();
  }
}
