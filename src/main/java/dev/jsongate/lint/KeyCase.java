package dev.jsongate.lint;

import static java.util.stream.Collectors.joining;

import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;
import dev.jsongate.syntax.Document;
import dev.jsongate.syntax.JsonObject;
import dev.jsongate.syntax.JsonValue;
import dev.jsongate.syntax.Member;
import dev.jsongate.syntax.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

final class KeyCase implements LintRule.OnDocument, LintRule.OnMember {
  private static final String CONSISTENT = "consistent";
  private static final Rule RULE =
      Rule.off(
              "lint/key-case",
              "A key that is not in the chosen case, or, with `consistent`, not in the case that"
                  + " most keys of its document have. Keys that aren't names, such as paths and"
                  + " `$schema`, are left alone.")
          .withOption(CONSISTENT, CONSISTENT, "camelCase", "snake_case", "PascalCase", "kebab-case")
          .withSample(
              "{\"firstName\": 1, \"lastName\": 2, \"zip_code\": 3}",
              "{\"firstName\": 1, \"lastName\": 2, \"zipCode\": 3}");

  private enum Style {
    CAMEL("camelCase", "[\\p{Ll}\\p{Lo}][\\p{L}\\p{N}]*"),
    SNAKE("snake_case", "[\\p{Ll}\\p{Lo}][\\p{Ll}\\p{Lo}\\p{N}_]*"),
    PASCAL("PascalCase", "[\\p{Lu}\\p{Lo}][\\p{L}\\p{N}]*"),
    KEBAB("kebab-case", "[\\p{Ll}\\p{Lo}][\\p{Ll}\\p{Lo}\\p{N}-]*");

    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N} _-]*");

    private final String label;
    private final Pattern pattern;

    Style(String label, String pattern) {
      this.label = label;
      this.pattern = Pattern.compile(pattern);
    }

    boolean rejects(String key) {
      return NAME.matcher(key).matches() && !pattern.matcher(key).matches();
    }

    String respell(String key) {
      List<String> words = KeyWords.of(key);
      if (this == SNAKE || this == KEBAB) {
        return String.join(this == SNAKE ? "_" : "-", words);
      }
      String capitals =
          words.stream()
              .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
              .collect(joining());
      return this == PASCAL ? capitals : words.get(0).substring(0, 1) + capitals.substring(1);
    }
  }

  private @Nullable Style style;

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public void document(Document document, Visit visit) {
    String option = visit.option(RULE);
    style =
        Arrays.stream(Style.values())
            .filter(each -> each.label.equals(option))
            .findFirst()
            .orElseGet(() -> commonest(document.root()));
  }

  /** The style that the fewest keys break; of two, the one that holds out longer. */
  private static Style commonest(JsonValue root) {
    List<String> keys = new ArrayList<>();
    collectKeys(root, keys);
    Comparator<Style> fewestBreaks =
        Comparator.comparingLong(each -> keys.stream().filter(each::rejects).count());
    return Collections.min(
        List.of(Style.values()),
        fewestBreaks.thenComparingLong(
            each -> -keys.stream().takeWhile(key -> !each.rejects(key)).count()));
  }

  private static void collectKeys(JsonValue value, List<String> keys) {
    if (value instanceof JsonObject object) {
      object.members().forEach(member -> keys.add(member.name()));
    }
    Values.children(value).forEach(child -> collectKeys(child, keys));
  }

  @Override
  public void member(Member member, Visit visit) {
    if (style != null && style.rejects(member.name())) {
      String why = visit.option(RULE).equals(CONSISTENT) ? ", as the other keys are" : "";
      visit.report(
          visit
              .finding(
                  RULE,
                  member.key(),
                  "the key " + Words.quote(member.name()) + " is not in " + style.label + why)
              .withHelp("rename it to " + Words.quote(style.respell(member.name()))));
    }
  }
}
