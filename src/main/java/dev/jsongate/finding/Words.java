package dev.jsongate.finding;

import java.util.List;
import java.util.Locale;

/** The small grammar that messages share. */
public final class Words {
  private static final int LONGEST_QUOTE = 80;

  /** How many items {@link #list} shows. */
  public static final int LONGEST_LIST = 12;

  private Words() {}

  /** A user's text in quotes, cut if it is long. */
  public static String quote(String text) {
    return '"' + shorten(text, LONGEST_QUOTE).replace("\"", "\\\"") + '"';
  }

  public static String shorten(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    return text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length)
        + "...";
  }

  /** As in "1 file" and "2 files". */
  public static String count(long number, String noun) {
    if (number == 1) {
      return "1 " + noun;
    }
    return number
        + " "
        + (noun.endsWith("y") && !noun.endsWith("ey")
            ? noun.substring(0, noun.length() - 1) + "ies"
            : noun + "s");
  }

  /** As in "a, b or c", with a count in place of a long tail. */
  public static String series(List<String> items, String conjunction) {
    return items.size() > LONGEST_LIST ? list(items) : fullSeries(items, conjunction);
  }

  /** The same with every item. */
  public static String fullSeries(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  /** The items with commas between them, and a count in place of a long tail. */
  public static String list(List<String> items) {
    return list(items, LONGEST_LIST);
  }

  public static String list(List<String> items, int most) {
    if (items.size() <= most) {
      return String.join(", ", items);
    }
    return String.join(", ", items.subList(0, most)) + " and " + (items.size() - most) + " more";
  }

  /** As in "U+00A0 NO-BREAK SPACE". */
  public static String character(int codePoint) {
    String name = Character.getName(codePoint);
    return String.format(Locale.ROOT, "U+%04X", codePoint) + (name == null ? "" : " " + name);
  }

  /** How an enum's constant is spelt in settings and reports. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
