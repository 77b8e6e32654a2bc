package dev.jsongate.check.lint;

import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Fix;
import dev.jsongate.finding.Rule;
import dev.jsongate.source.Encoding;
import dev.jsongate.source.Source;
import java.util.List;

final class FileEncoding implements LintRule.OnFile, LintRule.NotInSimpleJson {
  private static final Rule RULE =
      Rule.warning(
              Family.LINT,
              "encoding",
              "A file in UTF-16 or UTF-32, or with a byte-order mark. RFC 8259 requires plain"
                  + " UTF-8, and many readers accept nothing else.")
          .withSample("\uFEFF{}", "{}");

  @Override
  public Rule rule() {
    return RULE;
  }

  @Override
  public List<Finding> file(Source source, Encoding encoding) {
    if (encoding.isPlainUtf8()) {
      return List.of();
    }
    String remedy = "save it as UTF-8 without a byte-order mark";
    return List.of(
        RULE.at(
                source.span(0, 0),
                "the file is " + encoding.describe() + ", which many readers reject")
            .withHelp(remedy)
            .withFix(new Fix.Recode(remedy)));
  }
}
