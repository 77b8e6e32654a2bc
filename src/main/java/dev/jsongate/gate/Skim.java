package dev.jsongate.gate;

import dev.jsongate.finding.Limits;
import dev.jsongate.format.ExpandedCheck;
import dev.jsongate.parse.json.SimpleJsonScanner;
import dev.jsongate.source.Bytes;
import dev.jsongate.tree.Syntax;

/**
 * Tells from its bytes alone that a file has no finding. Where it can't, the file is parsed and
 * checked in full.
 */
final class Skim {
  private Skim() {}

  static boolean passes(Target target, Checks checks, Bytes content, Limits limits) {
    return !checks.schema()
        && target.host() == null
        && target.syntax() == Syntax.JSON
        && (!checks.lint() || target.group().acceptsSimpleJson())
        && SimpleJsonScanner.is(content, limits)
        && (checks.form() == null || ExpandedCheck.accepts(content, checks.form()));
  }
}
