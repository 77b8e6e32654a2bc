package dev.jsongate.lint;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Fix;
import dev.jsongate.finding.Rule;
import dev.jsongate.source.Encoding;
import dev.jsongate.source.Source;
import java.util.function.Consumer;

final class FileEncoding implements LintRule.OnFile {
  private static final Rule RULE =
      Rule.warning(
              "lint/encoding",
              "A file in UTF-16 or UTF-32, or with a byte-order mark. RFC 8259 asks for plain"
                  + " UTF-8, and many readers accept nothing else.")
          .withSample("\uFEFF{}", "{}");

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public boolean sparesTameJson() {
    return true;
  }

  @Override
  public void file(Source source, Encoding encoding, Consumer<Finding> findings) {
    if (!encoding.isPlainUtf8()) {
      String remedy = "save it as UTF-8 without a byte-order mark";
      findings.accept(
          RULE.at(
                  source.span(0, 0),
                  "the file is " + encoding.describe() + ", which many readers reject")
              .withHelp(remedy)
              .withFix(new Fix.Recode(remedy)));
    }
  }
}
