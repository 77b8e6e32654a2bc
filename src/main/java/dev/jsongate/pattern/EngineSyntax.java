package dev.jsongate.pattern;

/**
 * Writes a parsed pattern for an engine. It uses only explicit ranges and anchors, so the engine's
 * own definitions of digits, spaces and line ends don't matter.
 */
final class EngineSyntax {
  private static final CodePoints SURROGATES =
      CodePoints.range(Character.MIN_SURROGATE, Character.MAX_SURROGATE);

  /** The JDK can look behind only by a bounded length. */
  private static final int LONGEST_LOOK_BEHIND = 1_000;

  private final StringBuilder out = new StringBuilder();
  private final boolean forJoni;

  private EngineSyntax(boolean forJoni) {
    this.forJoni = forJoni;
  }

  static String forJoni(Regex regex) {
    return new EngineSyntax(true).write(regex, false).toString();
  }

  static String forJdk(Regex regex) {
    return new EngineSyntax(false).write(regex, false).toString();
  }

  private StringBuilder write(Regex regex, boolean behind) {
    if (regex instanceof Regex.Chars chars) {
      chars(encodable(chars.set()));
    } else if (regex instanceof Regex.Sequence sequence) {
      sequence.parts().forEach(part -> write(part, behind));
    } else if (regex instanceof Regex.Choice choice) {
      out.append("(?:");
      choice.options().forEach(option -> write(option, behind).append('|'));
      out.setCharAt(out.length() - 1, ')');
    } else if (regex instanceof Regex.Repeat repeat) {
      repeat(repeat, behind);
    } else if (regex instanceof Regex.Group group) {
      enclose("(", group.body(), behind);
    } else if (regex instanceof Regex.Look look) {
      enclose(
          (look.ahead() ? "(?" : "(?<") + (look.positive() ? "=" : "!"),
          look.body(),
          !look.ahead());
    } else if (regex instanceof Regex.BackReference reference) {
      // In JavaScript, a reference to a group that took no part matches the empty string.
      int group = reference.group();
      out.append(!reference.ignoreCase() ? "(?:" : forJoni ? "(?i:" : "(?iu:")
          .append(forJoni ? "(?(" + group + ")\\k<" + group + ">|)" : "\\" + group)
          .append(')');
    } else {
      out.append(regex == Regex.Anchor.START ? "\\A" : "\\z");
    }
    return out;
  }

  /** Joni reads UTF-8, which has no surrogates. */
  private CodePoints encodable(CodePoints set) {
    return forJoni ? set.minus(SURROGATES) : set;
  }

  private void enclose(String opener, Regex body, boolean behind) {
    out.append(opener);
    write(body, behind).append(')');
  }

  private void repeat(Regex.Repeat repeat, boolean behind) {
    if (repeat.body() instanceof Regex.Chars chars && encodable(chars.set()).rangeCount() > 0) {
      write(chars, behind);
    } else {
      enclose("(?:", repeat.body(), behind);
    }
    int max =
        behind ? Math.min(repeat.max(), Math.max(repeat.min(), LONGEST_LOOK_BEHIND)) : repeat.max();
    out.append('{')
        .append(repeat.min())
        .append(',')
        .append(max == Regex.Repeat.UNBOUNDED ? "" : max)
        .append('}');
    out.append(repeat.greedy() || repeat.min() == max ? "" : "?");
  }

  private void chars(CodePoints set) {
    if (set.rangeCount() == 0) {
      out.append("(?!)");
      return;
    }
    if (set.rangeCount() == 1 && set.first(0) == set.last(0) && set.first(0) < 0x80) {
      // An engine searches for a run of literal characters much faster than for classes.
      out.append("\\x{").append(Integer.toHexString(set.first(0))).append('}');
      return;
    }
    out.append('[');
    for (int i = 0; i < set.rangeCount(); i++) {
      out.append("\\x{")
          .append(Integer.toHexString(set.first(i)))
          .append("}-\\x{")
          .append(Integer.toHexString(set.last(i)))
          .append('}');
    }
    out.append(']');
  }
}
