package dev.jsongate.schema.evaluate;

import static java.util.stream.Collectors.joining;

import com.networknt.schema.ExecutionContext;
import com.networknt.schema.format.IdnHostnameFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Host names by IDNA 2008. networknt checks the characters of each label. It lacks the rule for
 * right-to-left names and the limit on length, and decodes Punycode by the older IDNA 2003.
 */
final class InternationalHostnames {
  private static final int LONGEST = 253;
  private static final int BASE = 36;
  private static final Pattern RIGHT_TO_LEFT_LABEL =
      Pattern.compile("(?!.*A.*E|.*E.*A)R(?:[RAENM]*[RAE])?M*");
  private static final Pattern LEFT_TO_RIGHT_LABEL = Pattern.compile("L(?:[LENM]*[LE])?M*");

  private InternationalHostnames() {}

  static boolean isValid(String name) {
    List<String> labels = new ArrayList<>();
    for (String label : name.split("[.。．｡]", -1)) {
      boolean encoded = label.regionMatches(true, 0, "xn--", 0, 4);
      String decoded =
          !encoded || label.length() > 63
              ? label
              : decode(label.substring(4).toLowerCase(Locale.ROOT));
      if (name.length() > LONGEST
          || decoded.isEmpty()
          || (encoded && decoded.chars().allMatch(c -> c < 0x80))
          || !new IdnHostnameFormat().matches(new ExecutionContext(), decoded)) {
        return false;
      }
      labels.add(
          decoded.codePoints().mapToObj(InternationalHostnames::direction).collect(joining()));
    }
    boolean bidirectional =
        labels.stream().anyMatch(label -> label.contains("R") || label.contains("A"));
    return !bidirectional
        || labels.stream()
            .allMatch(
                label ->
                    RIGHT_TO_LEFT_LABEL.matcher(label).matches()
                        || LEFT_TO_RIGHT_LABEL.matcher(label).matches());
  }

  /**
   * The classes that RFC 5893 distinguishes: left, right, Arabic and European digits, marks, and
   * neutrals.
   */
  private static String direction(int c) {
    return switch (Character.getDirectionality(c)) {
      case Character.DIRECTIONALITY_LEFT_TO_RIGHT -> "L";
      case Character.DIRECTIONALITY_RIGHT_TO_LEFT, Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC ->
          "R";
      case Character.DIRECTIONALITY_ARABIC_NUMBER -> "A";
      case Character.DIRECTIONALITY_EUROPEAN_NUMBER -> "E";
      case Character.DIRECTIONALITY_NONSPACING_MARK -> "M";
      default -> "N";
    };
  }

  /** Punycode by RFC 3492; nothing if it is malformed. */
  private static String decode(String encoded) {
    int delimiter = encoded.lastIndexOf('-');
    List<Integer> output =
        new ArrayList<>(encoded.substring(0, Math.max(0, delimiter)).chars().boxed().toList());
    long c = 0x80;
    long index = 0;
    int bias = 72;
    for (int at = delimiter > 0 ? delimiter + 1 : 0; at < encoded.length(); index++) {
      long before = index;
      long weight = 1;
      for (int k = BASE; weight > 0; k += BASE) {
        int digit =
            at < encoded.length()
                ? "abcdefghijklmnopqrstuvwxyz0123456789".indexOf(encoded.charAt(at++))
                : -1;
        if (digit < 0 || weight > Integer.MAX_VALUE) {
          return "";
        }
        index += digit * weight;
        int threshold = Math.max(1, Math.min(26, k - bias));
        weight = digit < threshold ? 0 : weight * (BASE - threshold);
      }
      bias = adapt(index - before, output.size() + 1, before == 0);
      c += index / (output.size() + 1);
      index %= output.size() + 1;
      if (c > Character.MAX_CODE_POINT) {
        return "";
      }
      output.add((int) index, (int) c);
    }
    return output.stream().map(Character::toString).collect(joining());
  }

  private static int adapt(long step, int length, boolean first) {
    long delta = step / (first ? 700 : 2);
    delta += delta / length;
    int k = 0;
    for (; delta > 455; k += BASE) {
      delta /= BASE - 1;
    }
    return k + (int) (BASE * delta / (delta + 38));
  }
}
