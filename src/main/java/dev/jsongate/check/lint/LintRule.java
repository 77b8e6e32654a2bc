package dev.jsongate.check.lint;

import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonNumber;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.Member;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.RuleSettings;
import dev.jsongate.source.Encoding;
import dev.jsongate.source.Source;
import java.util.List;

/**
 * A rule implements an interface for each part of a file that it checks. Each file gets its own
 * instance.
 */
interface LintRule {
  Rule rule();

  /**
   * Whether it needs all items of a large root array at once, so that the array can't be streamed.
   */
  default boolean needsWholeArray(RuleSettings settings) {
    return false;
  }

  /** A rule that finds nothing in simple JSON, so that such a file need not be parsed. */
  interface NotInSimpleJson {}

  /** The file as it is stored. */
  interface OnFile extends LintRule {
    List<Finding> file(Source source, Encoding encoding);
  }

  interface OnDocument extends LintRule {
    void document(Document document, Visit visit);
  }

  /** The facts of a YAML document that are not in its tree. */
  interface OnYaml extends LintRule {
    void yaml(Document document, Visit visit);
  }

  interface OnObject extends LintRule {
    void object(JsonObject object, Visit visit);
  }

  interface OnMember extends LintRule {
    void member(Member member, Visit visit);
  }

  interface OnArray extends LintRule {
    void array(JsonArray array, Visit visit);
  }

  /** A string value, or a key. */
  interface OnString extends LintRule {
    void string(JsonString string, Visit visit);
  }

  /** A string that is not a key. */
  interface OnStringValue extends LintRule {
    void stringValue(JsonString string, Visit visit);
  }

  interface OnNumber extends LintRule {
    void number(JsonNumber number, Visit visit);
  }
}
