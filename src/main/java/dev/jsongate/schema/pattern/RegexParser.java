package dev.jsongate.schema.pattern;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses what JavaScript accepts with or without the {@code u} flag. Characters are code points, as
 * with the flag; the lenient syntax of Annex B, such as a literal brace, is accepted as without it.
 */
final class RegexParser {
  private static final int DEEPEST = 500;
  private static final Pattern COUNTS = Pattern.compile("\\{(\\d+)(,(\\d*))?}");
  private static final Pattern GROUP_NAME = Pattern.compile("\\?<[\\p{L}_$][\\p{L}\\p{N}_$]*>");
  private static final Pattern REFERENCE = Pattern.compile("\\\\k<([^>]+)>");
  private static final Pattern MODIFIERS = Pattern.compile("\\?([ims]*)(?:-([ims]*))?:");

  private final Cursor cursor;
  private final CharacterSets sets;

  private final String source;

  /** Found at the first escape that may refer to a group. */
  private @Nullable List<String> groups;

  private Modifiers modifiers = Modifiers.NONE;

  private RegexParser(String source, boolean strict) {
    this.cursor = new Cursor(source);
    this.sets = new CharacterSets(cursor, strict);
    this.source = source;
  }

  /** Parses a pattern. If {@code strict}, an escaped letter that means nothing is an error. */
  static Regex parse(String source, boolean strict) {
    RegexParser parser = new RegexParser(source, strict);
    Regex regex = parser.choice(0);
    if (!parser.cursor.atEnd()) {
      throw parser.cursor.error("a ) has no (");
    }
    return regex;
  }

  private Regex choice(int depth) {
    if (depth > DEEPEST) {
      throw cursor.error("its groups are nested more than " + DEEPEST + " deep");
    }
    List<Regex> options = new ArrayList<>();
    do {
      List<Regex> parts = new ArrayList<>();
      while (!cursor.atEnd() && !cursor.sees("|") && !cursor.sees(")")) {
        parts.add(term(depth));
      }
      options.add(parts.size() == 1 ? parts.get(0) : new Regex.Sequence(parts));
    } while (cursor.take("|"));
    return options.size() == 1 ? options.get(0) : new Regex.Choice(options);
  }

  private Regex term(int depth) {
    if (cursor.take("^")) {
      return modifiers.multiline() ? lineEdge(false) : Regex.Anchor.START;
    }
    if (cursor.take("$")) {
      return modifiers.multiline() ? lineEdge(true) : Regex.Anchor.END;
    }
    if (cursor.take("\\b")) {
      return wordBoundary(true);
    }
    return cursor.take("\\B") ? wordBoundary(false) : quantified(atom(depth));
  }

  private static Regex lineEdge(boolean isEnd) {
    return new Regex.Look(new Regex.Chars(CodePoints.LINE_ENDS.negated()), isEnd, false);
  }

  /** Written out, because other engines count letters beyond ASCII as word characters. */
  private Regex wordBoundary(boolean wanted) {
    Regex word = new Regex.Chars(modifiers.matching(CodePoints.WORD));
    return new Regex.Choice(
        List.of(
            new Regex.Sequence(
                List.of(new Regex.Look(word, false, true), new Regex.Look(word, true, !wanted))),
            new Regex.Sequence(
                List.of(new Regex.Look(word, false, false), new Regex.Look(word, true, wanted)))));
  }

  private Regex quantified(Regex atom) {
    MatchResult counts = counts();
    if (counts != null) {
      int min = count(counts.group(1));
      int max =
          counts.group(2) == null
              ? min
              : counts.group(3).isEmpty() ? Regex.Repeat.UNBOUNDED : count(counts.group(3));
      if (max < min) {
        throw cursor.error("the numbers in " + counts.group() + " are out of order");
      }
      return repeat(atom, min, max);
    }
    if (cursor.take("*")) {
      return repeat(atom, 0, Regex.Repeat.UNBOUNDED);
    }
    if (cursor.take("+")) {
      return repeat(atom, 1, Regex.Repeat.UNBOUNDED);
    }
    return cursor.take("?") ? repeat(atom, 0, 1) : atom;
  }

  private @Nullable MatchResult counts() {
    return cursor.sees("{") ? cursor.take(COUNTS) : null;
  }

  /** Repeating what reads no character changes nothing, and Joni crashes on some such loops. */
  private Regex repeat(Regex atom, int min, int max) {
    boolean greedy = !cursor.take("?");
    if (mayRead(atom)) {
      return new Regex.Repeat(atom, min, max, greedy);
    }
    // The groups of an atom that is never tried still have their numbers.
    return min > 0 ? atom : new Regex.Repeat(atom, 0, 0, greedy);
  }

  private static boolean mayRead(Regex regex) {
    if (regex instanceof Regex.Look
        || (regex instanceof Regex.Repeat repeat && repeat.max() == 0)) {
      return false;
    }
    return regex instanceof Regex.Chars
        || regex instanceof Regex.BackReference
        || regex.children().stream().anyMatch(RegexParser::mayRead);
  }

  private static int count(String digits) {
    return (int) Math.min(Double.parseDouble(digits), Regex.Repeat.UNBOUNDED);
  }

  private Regex atom(int depth) {
    if (cursor.take("(")) {
      return group(depth + 1);
    }
    if (cursor.take("[")) {
      return new Regex.Chars(sets.bracketed(modifiers));
    }
    if (cursor.take(".")) {
      return new Regex.Chars(modifiers.dotAll() ? CodePoints.ALL : CodePoints.LINE_ENDS.negated());
    }
    if (cursor.sees("\\")) {
      return escape();
    }
    if (cursor.seesOneOf("*+?") || counts() != null) {
      throw cursor.error("a quantifier has nothing to repeat");
    }
    return new Regex.Chars(modifiers.matching(CodePoints.of(cursor.next())));
  }

  private Regex escape() {
    Regex reference = cursor.seesAfterNext("k123456789") ? backReference(groups()) : null;
    if (reference != null) {
      return reference;
    }
    cursor.next();
    return new Regex.Chars(modifiers.matching(sets.escape(modifiers)));
  }

  /** The name of each capturing group, or an empty one. A reference may come before its group. */
  private List<String> groups() {
    if (groups == null) {
      Pattern groupOrOther =
          Pattern.compile(
              "\\\\.|\\[(?:\\\\.|[^\\]\\\\])*+]|(\\((?!\\?)|\\(\\?<([^=!>][^>]*)>)",
              Pattern.DOTALL);
      groups =
          groupOrOther
              .matcher(source)
              .results()
              .filter(part -> part.group(1) != null)
              .map(part -> requireNonNullElse(part.group(2), ""))
              .toList();
    }
    return groups;
  }

  private @Nullable Regex backReference(List<String> groups) {
    MatchResult named =
        !cursor.sees("\\k") || groups.stream().allMatch(String::isEmpty)
            ? null
            : cursor.take(REFERENCE);
    if (named != null) {
      if (!groups.contains(named.group(1))) {
        throw cursor.error("no group is named " + named.group(1));
      }
      return new Regex.BackReference(groups.indexOf(named.group(1)) + 1, modifiers.ignoreCase());
    }
    // All digits count. A number past the last group is an octal escape.
    for (int group = groups.size(); group > 0; group--) {
      String escape = "\\" + group;
      if (cursor.sees(escape) && cursor.take(Pattern.compile("\\" + escape + "(?!\\d)")) != null) {
        return new Regex.BackReference(group, modifiers.ignoreCase());
      }
    }
    return null;
  }

  private Regex group(int depth) {
    if (cursor.take("?:")) {
      return body(depth);
    }
    for (String look : List.of("?=", "?!", "?<=", "?<!")) {
      if (cursor.take(look)) {
        return new Regex.Look(body(depth), !look.contains("<"), look.endsWith("="));
      }
    }
    MatchResult flags = cursor.sees("?") ? cursor.take(MODIFIERS) : null;
    if (flags != null) {
      return modified(flags.group(1), requireNonNullElse(flags.group(2), ""), depth);
    }
    if (cursor.take(GROUP_NAME) == null && cursor.sees("?")) {
      throw cursor.error("JavaScript has no such group after (?");
    }
    return new Regex.Group(body(depth));
  }

  private Regex modified(String on, String off, int depth) {
    String letters = on + off;
    if (letters.isEmpty() || letters.chars().distinct().count() < letters.length()) {
      throw cursor.error("a modifier group must name at least one flag, and each flag only once");
    }
    Modifiers outer = modifiers;
    modifiers = outer.with(on, off);
    Regex body = body(depth);
    modifiers = outer;
    return body;
  }

  private Regex body(int depth) {
    Regex body = choice(depth);
    if (!cursor.take(")")) {
      throw cursor.error("a ( is never closed");
    }
    return body;
  }
}
