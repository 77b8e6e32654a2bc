package dev.jsongate.lint;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.source.Encoding;
import dev.jsongate.source.Source;
import dev.jsongate.syntax.Document;
import dev.jsongate.syntax.JsonArray;
import dev.jsongate.syntax.JsonNumber;
import dev.jsongate.syntax.JsonObject;
import dev.jsongate.syntax.JsonString;
import dev.jsongate.syntax.Member;
import java.util.function.Consumer;

/** A rule overrides the parts of a file that it looks at. One object serves one file. */
interface LintRule {

  Rule rule();

  /** The file as it is stored. */
  default void file(Source source, Encoding encoding, Consumer<Finding> findings) {}

  default void document(Document document, Visit visit) {}

  default void object(JsonObject object, Visit visit) {}

  default void member(Member member, Visit visit) {}

  default void array(JsonArray array, Visit visit) {}

  /** A string value, or a key. */
  default void string(JsonString string, Visit visit) {}

  /** A string that is no key. */
  default void stringValue(JsonString string, Visit visit) {}

  default void number(JsonNumber number, Visit visit) {}
}
