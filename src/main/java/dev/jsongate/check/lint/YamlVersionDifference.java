package dev.jsongate.check.lint;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonBoolean;
import dev.jsongate.document.tree.JsonNumber;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Values;
import dev.jsongate.document.tree.YamlDetails.Notation;
import dev.jsongate.document.tree.YamlDialect;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;
import dev.jsongate.source.Locations;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

final class YamlVersionDifference implements LintRule.OnYaml, LintRule.NotInSimpleJson {
  private static final Rule RULE =
      Rule.warning(
              Family.LINT,
              "yaml-version",
              "A YAML value or key without quotes that YAML 1.1 and 1.2 read differently, such as"
                  + " `NO`, `0417` or `21:30`. Spring Boot and Kubernetes read YAML 1.1.")
          .withSample("a.yaml", "country: NO", "country: 'NO'");

  /** The formats of these files define a key {@code on}, so their readers expect it. */
  private static final Set<String> FILES_WITH_ON_KEY =
      Set.of(".travis.yml", "appveyor.yml", ".appveyor.yml");

  /** Patterns for pointers, in a separate class so that they are compiled on first use. */
  private static final class Patterns {
    static final Pattern SWITCH = Pattern.compile("(?i)(?:en|dis)abled?$");

    /**
     * Boot converts a boolean to the constant ON or OFF of an enum. Among its own keys, those for
     * free text and for other libraries' properties would get the text "true" or "false".
     */
    static final Pattern TYPED_IN_BOOT =
        Pattern.compile(
            "(?i)/(?:logging[./]level[./]|(?:debug|trace)$|(?:spring|server|management|logging)[./]"
                + "(?!.*(?:properties|locale|name|password|profile|tags|headers)))");
  }

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public void yaml(Document document, Visit visit) {
    YamlDialect dialect = visit.dialect();
    for (Notation notation : document.yaml().readDifferentlyBy(dialect)) {
      JsonValue older = requireNonNull(dialect.otherValueOf(notation));
      if (notation.isKey()
          ? !isExpectedOnKey(notation, document)
          : !isReadAsMeant(notation, older, likelyReader(document, dialect))) {
        visit.report(finding(notation, older, document));
      }
    }
  }

  /**
   * Spring Boot's files are also kept outside a module's resources, such as beside a Compose file.
   */
  private static YamlDialect likelyReader(Document document, YamlDialect known) {
    Path file = document.source().file();
    return known == YamlDialect.UNKNOWN
            && file != null
            && Locations.name(file).startsWith("application")
            && document.root() instanceof JsonObject root
            && Stream.of("spring", "server", "management").anyMatch(root::has)
        ? YamlDialect.SPRING_BOOT
        : known;
  }

  /** Whether the program is known, and its reading is the one that the author wants. */
  private static boolean isReadAsMeant(Notation value, JsonValue older, YamlDialect dialect) {
    String spelling = requireNonNullElse(value.spelling(), "");
    if (dialect == YamlDialect.UNKNOWN) {
      return false;
    } else if (older instanceof JsonBoolean) {
      return Patterns.SWITCH.matcher(value.pointer()).find()
          || (dialect == YamlDialect.SPRING_BOOT
              && Patterns.TYPED_IN_BOOT.matcher(value.pointer()).lookingAt());
    }
    // Boot converts the text 08 to the number 8 if it needs one. File modes are meant as octal.
    return dialect == YamlDialect.SPRING_BOOT
        ? older instanceof JsonString && spelling.matches("\\d+")
        : spelling.matches("0[0-7]{3}") && value.pointer().matches(".*/(mode|defaultMode)");
  }

  private static boolean isExpectedOnKey(Notation notation, Document document) {
    if (!"on".equals(notation.spelling())) {
      return false;
    }
    Path file = document.source().file();
    if (file != null && FILES_WITH_ON_KEY.contains(Locations.name(file))) {
      return true;
    }
    Path directory = file == null ? null : file.getParent();
    return notation.pointer().equals("/on")
        && ((document.root() instanceof JsonObject root && root.has("jobs"))
            || (directory != null && directory.endsWith("workflows")));
  }

  private static Finding finding(Notation notation, JsonValue older, Document document) {
    String written = Words.shorten(requireNonNullElse(notation.spelling(), "this value"), 80);
    String message =
        (notation.isKey() ? "the key " : "")
            + written
            + " is "
            + describe(older)
            + " in YAML 1.1, "
            + (notation.inYaml11() == null
                ? "as Kubernetes and Helm read it"
                : "which Spring Boot and Kubernetes read")
            + ", but "
            + describe(notation.value())
            + " in YAML 1.2";
    return RULE.at(document.span(notation.value()), message)
        .withPointer(notation.pointer())
        .withSubject(notation.isKey() ? "key" : null)
        .quoting(written)
        .quoting(Values.show(older))
        .quoting(Values.show(notation.value()))
        .withHelp(help(notation, older));
  }

  private static String describe(JsonValue value) {
    return value instanceof JsonString
        ? "a string"
        : (value instanceof JsonNumber ? "the number " : "") + Values.show(value);
  }

  private static String help(Notation notation, JsonValue older) {
    if (notation.isKey()) {
      return "put the key in quotes";
    }
    JsonValue typed = older instanceof JsonString ? notation.value() : older;
    return "put it in quotes if it is text, or write " + Values.show(typed);
  }
}
