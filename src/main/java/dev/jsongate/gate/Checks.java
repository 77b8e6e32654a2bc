package dev.jsongate.gate;

import dev.jsongate.format.ResolvedFormat;
import org.jspecify.annotations.Nullable;

/**
 * What is checked in one file, beside its syntax.
 *
 * @param digest a text that changes with whatever differs from file to file in how they are checked
 */
record Checks(boolean lint, boolean schema, @Nullable ResolvedFormat form, String digest) {
  static Checks of(Target target, boolean lint, boolean schema, @Nullable ResolvedFormat form) {
    return new Checks(
        lint, schema, form, target.group().id() + (form == null ? "" : form.digest()));
  }

  Checks withoutSchema() {
    return new Checks(lint, false, form, digest);
  }
}
