package dev.jsongate.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Makes up JSON texts, with every kind of spelling, spacing and comment. */
public final class Texts {
  private static final List<String> SCALARS =
      List.of(
          "null",
          "true",
          "false",
          "0",
          "-1",
          "1.50",
          "1E3",
          "12345678901234567890",
          "0.1",
          "\"\"",
          "\"a\"",
          "\"é😀\"",
          "\"\\u0041\\n\"",
          "\"// not a comment\"",
          "\"a rather long string, to fill the line up\"",
          "\"}]\\\"\"");
  private static final List<String> KEYS =
      List.of("a", "b", "B", "id", "é", "a b", "\\u007a", "10", "9");

  private final Random random;
  private final boolean comments;
  private int commentCount;

  private Texts(Random random, boolean comments) {
    this.random = random;
    this.comments = comments;
  }

  public static String json(Random random) {
    return new Texts(random, false).value(0);
  }

  public static String jsonc(Random random) {
    Texts texts = new Texts(random, true);
    return texts.gap() + texts.value(0) + texts.gap();
  }

  public static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** The text with a few characters dropped, or put in from those that matter to parsers. */
  public static String damaged(String text, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(damaged.length() + 1);
      if (random.nextBoolean() && at < damaged.length()) {
        damaged.deleteCharAt(at);
      } else {
        damaged.insert(
            at, pick(random, List.of("{}[],:\"'\\/*#-+.0e x\n\r\t<$“\u00A0=&!|>".split("", 0))));
      }
    }
    return new String(damaged.toString().getBytes(UTF_8), UTF_8);
  }

  private String value(int depth) {
    int kind = depth > 3 ? 0 : random.nextInt(depth == 0 ? 8 : 3);
    if (kind == 0) {
      return pick(random, SCALARS);
    }
    boolean object = kind % 2 == 0;
    List<String> keys = new ArrayList<>(KEYS);
    Collections.shuffle(keys, random);
    List<String> entries = new ArrayList<>();
    for (String key : keys.subList(0, random.nextInt(5))) {
      entries.add(
          gap() + (object ? '"' + key + '"' + gap() + ":" + gap() : "") + value(depth + 1) + gap());
    }
    String end = comments && !entries.isEmpty() && random.nextInt(4) == 0 ? "," : "";
    return (object ? "{" : "[") + String.join(",", entries) + end + gap() + (object ? "}" : "]");
  }

  private String gap() {
    String space = pick(random, List.of("", "", "", " ", "\n", "\n\n  "));
    if (!comments || random.nextInt(8) > 0) {
      return space;
    }
    return space
        + (random.nextBoolean() ? "/* c" + commentCount++ + " */" : "// c" + commentCount++ + "\n")
        + gap();
  }
}
