package dev.jsongate.document.parse;

import dev.jsongate.document.parse.common.PlaceholderForms;
import dev.jsongate.document.parse.common.Unknowns;
import dev.jsongate.document.tree.Chars;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.document.tree.Values;
import dev.jsongate.source.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Marks the strings and keys of a document that contain a placeholder, and restores the text that
 * {@link PlaceholderMask} has hidden in them.
 */
final class PlaceholderMarker {
  private final Source original;
  private final Syntax syntax;
  private final Unknowns unknowns;
  private final Set<Integer> marked = new HashSet<>();
  private final Set<Integer> quoted = new HashSet<>();

  private PlaceholderMarker(Source original, Syntax syntax, Unknowns unknowns) {
    this.original = original;
    this.syntax = syntax;
    this.unknowns = unknowns;
  }

  static Document mark(Document document, Source original, Unknowns unknowns) {
    PlaceholderMarker marker = new PlaceholderMarker(original, document.syntax(), unknowns);
    JsonValue root = marker.value(document.root());
    return document.withPlaceholders(
        original, root, Set.copyOf(marker.marked), Set.copyOf(marker.quoted));
  }

  private JsonValue value(JsonValue value) {
    if (value instanceof JsonObject object) {
      List<Member> members = new ArrayList<>();
      for (Member member : object.members()) {
        members.add(member.named(string(member.key()).value()).with(value(member.value())));
      }
      return new JsonObject(members, object.start(), object.end());
    }
    return value instanceof JsonString string
        ? string(string)
        : Values.mapChildren(value, this::value);
  }

  private JsonString string(JsonString string) {
    String text = unmasked(string);
    if (!hasPlaceholder(string, text) && !isAbbreviated(text)) {
      return string;
    }
    marked.add(string.start());
    // A program that replaces a placeholder at run time may also convert the string.
    if (unknowns.forms() == PlaceholderForms.NONE
        && Chars.isQuote(original.text().charAt(string.start()))) {
      quoted.add(string.start());
    }
    return new JsonString(text, string.start(), string.end());
  }

  private boolean hasPlaceholder(JsonString string, String text) {
    return unknowns.areIn(string.start(), string.end()) || unknowns.forms().occursIn(text);
  }

  /** Examples shorten long strings, as in {@code "eyJhbGci..."}. */
  private boolean isAbbreviated(String text) {
    return unknowns.isPartial() && (text.endsWith("...") || text.endsWith("…"));
  }

  private String unmasked(JsonString string) {
    if (syntax == Syntax.YAML) {
      return PlaceholderMask.unmask(string.value());
    }
    String written = original.text().substring(string.start(), string.end());
    boolean wasQuotedByMask =
        syntax == Syntax.TOML
            && hasPlaceholder(string, written)
            && !Chars.isQuote(written.charAt(0));
    return wasQuotedByMask ? written : string.value();
  }
}
