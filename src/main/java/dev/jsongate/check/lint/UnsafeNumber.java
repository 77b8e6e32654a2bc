package dev.jsongate.check.lint;

import dev.jsongate.document.parse.json.SimpleJsonScanner;
import dev.jsongate.document.tree.Doubles;
import dev.jsongate.document.tree.JsonNumber;
import dev.jsongate.document.tree.Numbers;
import dev.jsongate.document.tree.YamlDialect;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Finds the numbers that many readers can't store. */
public final class UnsafeNumber implements LintRule.OnNumber, LintRule.NotInSimpleJson {
  public static final Rule RULE =
      Rule.warning(
              Family.LINT,
              "unsafe-number",
              "A number that a 64-bit float changes, such as an integer above 2^53. JavaScript and"
                  + " many other readers store numbers that way. In examples it is reported only if"
                  + " you set its level.")
          .withSample("{\"id\": 9007199254740993}", "{\"id\": \"9007199254740993\"}");

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public void number(JsonNumber number, Visit visit) {
    String text = number.text();
    if (!number.isFinite()
        || (text.length() <= SimpleJsonScanner.LONGEST_NUMBER
            && text.indexOf('e') < 0
            && text.indexOf('E') < 0)) {
      return;
    }
    if (number.isPlainInteger() && isExactIn(visit.dialect(), number)) {
      return;
    }
    double read = Double.parseDouble(text);
    String changed = Double.isInfinite(read) ? "Infinity" : changedTo(number, read);
    if (changed != null) {
      visit.report(
          visit
              .about(RULE, number, "becomes " + changed + " in a 64-bit float")
              .quoting(changed)
              .withHelp(
                  Numbers.isHashInYaml(number, visit.document())
                      ? Numbers.HASH_HELP
                      : "if every digit matters, write it as a string"));
    }
  }

  /** Spring Boot keeps every digit of an integer, and Kubernetes has integers of 64 bits. */
  private static boolean isExactIn(YamlDialect dialect, JsonNumber integer) {
    return dialect == YamlDialect.SPRING_BOOT
        || (dialect == YamlDialect.KUBERNETES
            && integer.decimal().toBigInteger().bitLength() < Long.SIZE);
  }

  private static @Nullable String changedTo(JsonNumber number, double read) {
    BigDecimal written = number.decimal().stripTrailingZeros();
    BigDecimal held = new BigDecimal(read);
    boolean printsTheSame = Doubles.shortest(read).compareTo(written) == 0;
    if (number.isPlainInteger()) {
      return !printsTheSame
          ? Doubles.print(read)
          : held.compareTo(written) == 0 ? null : Words.shorten(held.toPlainString(), 80);
    }
    // A float that was printed with more digits than it needs, as %.17g does, is still that float.
    boolean faithful =
        held.round(new MathContext(written.precision(), RoundingMode.HALF_EVEN)).compareTo(written)
            == 0;
    return printsTheSame || faithful ? null : Doubles.print(read);
  }
}
