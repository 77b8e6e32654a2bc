package dev.jsongate.transform;

import dev.jsongate.source.Span;
import dev.jsongate.syntax.Document;
import dev.jsongate.syntax.JsonValue;
import dev.jsongate.syntax.Member;
import dev.jsongate.syntax.Pointers;
import dev.jsongate.syntax.Values;
import java.util.List;

/** Where a comparison is in one of its two documents, and what is ignored from there on. */
public record Side(Document document, JsonValue value, String pointer, Places ignored) {
  public static Side of(Document document, Places ignored) {
    return new Side(document, document.root(), "", ignored);
  }

  Side at(Member member) {
    return new Side(
        document,
        member.value(),
        Pointers.child(pointer, member.name()),
        ignored.under(member.name()));
  }

  Side at(int index) {
    return new Side(
        document, items().get(index), Pointers.child(pointer, index), ignored.under(index));
  }

  List<JsonValue> items() {
    return Values.children(value);
  }

  Span span() {
    return document.span(value);
  }

  boolean isIgnored() {
    return ignored.isHere();
  }
}
