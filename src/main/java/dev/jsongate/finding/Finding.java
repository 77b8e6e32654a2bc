package dev.jsongate.finding;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import dev.jsongate.source.Span;

/**
 * One mistake.
 *
 * @param pointer the JSON pointer of the value concerned
 * @param quoted the parts of the message and help that repeat the file's text at the span, so that
 *     a report can mask them when that text is a secret
 */
public record Finding(
    String rule,
    Severity severity,
    @Nullable Span span,
    @Nullable String pointer,
    String message,
    @Nullable String help,
    List<Related> related,
    @Nullable Fix fix,
    List<String> quoted) {

  public static Finding of(String rule, Severity severity, @Nullable Span span, String message) {
    return new Finding(rule, severity, span, null, message, null, List.of(), null, List.of());
  }

  public Finding withSeverity(Severity newSeverity) {
    return new Finding(rule, newSeverity, span, pointer, message, help, related, fix, quoted);
  }

  /** The same finding under another rule, with that rule's own severity. */
  public Finding as(Rule other, String newMessage) {
    return new Finding(other.id(), other.level().severity(), span, pointer, newMessage, help, related, fix, quoted);
  }

  public Finding withPointer(String newPointer) {
    return new Finding(rule, severity, span, newPointer, message, help, related, fix, quoted);
  }

  public Finding withHelp(@Nullable String newHelp) {
    return new Finding(rule, severity, span, pointer, message, newHelp, related, fix, quoted);
  }

  public Finding withRelated(Span place, String note) {
    return withRelated(plus(related, new Related(place, note)));
  }

  public Finding withRelated(List<Related> places) {
    return new Finding(rule, severity, span, pointer, message, help, places, fix, quoted);
  }

  public Finding withFix(@Nullable Fix newFix) {
    return new Finding(rule, severity, span, pointer, message, help, related, newFix, quoted);
  }

  public Finding quoting(String part) {
    return new Finding(rule, severity, span, pointer, message, help, related, fix, plus(quoted, part));
  }

  public boolean isIn(String family) {
    return rule.startsWith(family + "/");
  }

  private static <T> List<T> plus(List<T> list, T item) {
    List<T> longer = new ArrayList<>(list);
    longer.add(item);
    return List.copyOf(longer);
  }
}
