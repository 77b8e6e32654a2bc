package dev.jsongate.check.lint;

import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.YamlDetails.Quirk;
import dev.jsongate.document.tree.YamlDetails.Quirk.Kind;
import dev.jsongate.document.tree.YamlDialect;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;
import dev.jsongate.source.LineIndex;
import dev.jsongate.source.Span;
import java.util.EnumSet;
import java.util.Set;

/** The rules for the quirks that the YAML reader has found in a document's text. */
@SuppressWarnings("ImmutableEnumChecker") // A Rule is a record of immutable parts.
enum YamlQuirkRule implements LintRule.OnYaml, LintRule.NotInSimpleJson {
  YAML_TAB(
      "A tab that YAML 1.2 allows, but that SnakeYAML, and therefore Spring Boot, rejects.",
      "size:\t8",
      "size: 8"),
  YAML_INVISIBLE_CHARACTER(
      "A no-break space or another invisible character in YAML's indentation, at the start of a"
          + " key, or after its colon. YAML reads it as text, which changes the structure. Also a"
          + " byte-order mark after line 1, and a character that only YAML 1.1 reads as a line"
          + " break.",
      "server:\n\u00A0\u00A0port: 80",
      "server:\n  port: 80"),
  YAML_INVALID(
      "Invalid YAML that most JVM programs accept: a string or bracket that continues without"
          + " indentation, or a comment without a space before it.",
      "name: \"north\nzone: east\"",
      "name: north\nzone: east"),
  YAML_UNPORTABLE(
      "Valid YAML that SnakeYAML rejects or reads differently, such as `[a?b]`, the escape `\\/` or"
          + " a period in an anchor. In Spring Boot's files, what it rejects is an error, and that"
          + " includes custom tags.",
      "probes: [/health?full]",
      "probes: ['/health?full']"),
  YAML_MISSING_VALUE(
      "A tag or an unused anchor without a value. It is usually text that starts with `!` or `&`,"
          + " such as a password.",
      "profile: !prod",
      "profile: '!prod'"),
  YAML_DASH(
      "An en dash or a similar character in place of a hyphen: before a list item, a number or an"
          + " option, or between the words of a key.",
      "hosts:\n  \u2013 north",
      "hosts:\n  - north");

  private static final String SNAKEYAML = "SnakeYAML, which Spring Boot uses, ";
  private static final String QUOTE = "put the value in quotes";

  /** SnakeYAML reads a file with these, and rejects or garbles one with any other quirk. */
  private static final Set<Kind> ACCEPTED =
      EnumSet.of(
          Kind.INVISIBLE_CHARACTER,
          Kind.LINE_SEPARATOR_IN_VALUE,
          Kind.UNINDENTED_STRING,
          Kind.UNINDENTED_FLOW,
          Kind.COMMENT_WITHOUT_SPACE,
          Kind.NON_SPECIFIC_TAG,
          Kind.ANCHOR_WITHOUT_VALUE,
          Kind.DASH);

  /** Other programs have tags and limits of their own. */
  private static final Set<Kind> ONLY_IN_SPRING = EnumSet.of(Kind.CUSTOM_TAG, Kind.DEEP_NESTING);

  private final Rule rule;

  YamlQuirkRule(String summary, String bad, String good) {
    this.rule = Rule.warning(Family.LINT, Words.of(this), summary).withSample("a.yaml", bad, good);
  }

  @Override
  public Rule rule() {
    return rule;
  }

  @Override
  public void yaml(Document document, Visit visit) {
    for (Quirk quirk : document.yaml().quirks()) {
      if (ONLY_IN_SPRING.contains(quirk.kind()) && visit.dialect() != YamlDialect.SPRING_BOOT) {
        continue;
      }
      Finding finding = finding(quirk.kind(), document.source().span(quirk.start(), quirk.end()));
      if (finding.is(rule) && ACCEPTED.contains(quirk.kind())) {
        visit.report(finding);
      } else if (finding.is(rule)) {
        visit.reportRejected(finding);
      }
    }
  }

  private static Finding finding(Kind kind, Span span) {
    return switch (kind) {
      case TAB ->
          YAML_TAB.at(span, SNAKEYAML + "rejects a tab " + placeOfTab(span), "use spaces instead");
      case INVISIBLE_CHARACTER ->
          YAML_INVISIBLE_CHARACTER.at(
              span,
              nameOf(span)
                  + " is not white space in YAML, so it is read as part of the key or value",
              "replace it with a space, or remove it");
      case UNINDENTED_STRING ->
          YAML_INVALID.at(
              span,
              "this line is read as part of the string above it, but is not indented as YAML"
                  + " requires",
              "add the closing quote if it is missing above; otherwise indent this line");
      case UNINDENTED_FLOW ->
          YAML_INVALID.at(
              span,
              "this line is inside brackets, but is not indented as YAML requires",
              "indent the lines inside the brackets more than their key");
      case COMMENT_WITHOUT_SPACE ->
          YAML_INVALID.at(span, "YAML requires a space before a comment", "add a space before #");
      case LINE_SEPARATOR, LINE_SEPARATOR_IN_VALUE ->
          YAML_INVISIBLE_CHARACTER.at(
              span,
              SNAKEYAML + "reads " + nameOf(span) + " as a line break",
              "remove it, or write it as an escape in double quotes");
      case BYTE_ORDER_MARK ->
          YAML_INVISIBLE_CHARACTER.at(
              span,
              SNAKEYAML + "reads a byte-order mark after line 1 as text",
              "remove it; such a mark usually comes from joining two files");
      case DELETE_CHARACTER ->
          YAML_INVISIBLE_CHARACTER.at(
              span,
              SNAKEYAML + "rejects " + nameOf(span),
              "remove it, or write \\x7F in double quotes");
      case ESCAPE -> rejected(span, "this escape", "write / for \\/, and \\t for a tab");
      case INDICATOR_IN_BRACKETS ->
          rejected(span, "a value in brackets that contains ? or starts with :", QUOTE);
      case RESERVED_SCALAR -> rejected(span, "this value without quotes", QUOTE);
      case ANCHOR_NAME ->
          rejected(
              span,
              "an anchor whose name contains . : / * or &",
              "name the anchor and its aliases with letters, digits, - and _; if it is text, "
                  + QUOTE);
      case EMPTY_KEY ->
          rejected(span, "a colon without a key", "write the key on the line of its colon");
      case COLON_ON_LATER_LINE ->
          rejected(
              span,
              "a key that is not on one line with its colon",
              "join the lines, or add the comma that is missing between them");
      case MISSING_DOCUMENT_START ->
          rejected(span, "a document without --- next to the marker ...", "replace ... with ---");
      case UNINDENTED_TOP_LEVEL_TEXT ->
          rejected(span, "this text without indentation", "indent the lines of the text");
      case DEEP_NESTING ->
          rejected(span, "more than 50 levels of nesting", "join keys with periods, as in a.b.c");
      case CUSTOM_TAG ->
          YAML_UNPORTABLE.at(
              span,
              "a value that starts with ! is read as a tag, and Spring Boot rejects custom tags",
              "if it is text, " + QUOTE + "; otherwise remove the tag");
      case REPEATED_TAG_HANDLE ->
          rejected(span, "a tag handle that an earlier document declares", "rename the handle");
      case UNFIT_TAG ->
          rejected(span, "this tag on such a value", "correct the value, or remove the tag");
      case NON_SPECIFIC_TAG ->
          YAML_UNPORTABLE.at(
              span,
              SNAKEYAML + "reads ! as an empty tag, and this value is then not a string",
              "if it is text, " + QUOTE);
      case TAG_WITHOUT_VALUE ->
          YAML_MISSING_VALUE.at(
              span,
              "this starts with !, so it is read as a tag without a value",
              "if it is text, " + QUOTE);
      case ANCHOR_WITHOUT_VALUE ->
          YAML_MISSING_VALUE.at(
              span,
              "this starts with &, so it is read as an anchor, and the value is null",
              "if it is text, " + QUOTE + "; otherwise remove the unused anchor");
      case DASH ->
          YAML_DASH.at(
              span,
              nameOf(span) + " looks like a hyphen, but is read as other text",
              "replace the dash with -, or " + QUOTE);
    };
  }

  private static Finding rejected(Span span, String what, String help) {
    return YAML_UNPORTABLE.at(span, SNAKEYAML + "rejects " + what, help);
  }

  private static String nameOf(Span character) {
    return Words.character(character.text().charAt(0));
  }

  private static String placeOfTab(Span tab) {
    LineIndex lines = tab.source().lines();
    String text = tab.source().text();
    int line = lines.lineOf(tab.start());
    String before = text.substring(lines.start(line), tab.start()).strip();
    String after = text.substring(tab.start(), lines.end(line)).strip();
    if (after.startsWith("#")) {
      return "before a comment";
    } else if (after.isEmpty()) {
      return before.isEmpty() ? "on an empty line" : "at the end of a line";
    } else if (before.isEmpty()) {
      return "in the indentation";
    }
    return before.endsWith(":") ? "after a colon" : "between the parts of a line";
  }

  private Finding at(Span span, String message, String help) {
    return rule.at(span, message).withHelp(help);
  }
}
