package dev.jsongate.gate;

import dev.jsongate.format.Form;
import org.jspecify.annotations.Nullable;

/** What is checked in one file, beside its syntax. */
record Checks(boolean lint, boolean schema, @Nullable Form form) {

  /** A text that changes with whatever differs from file to file in how they are checked. */
  String digestFor(Target target) {
    return target.group().id() + target.isSchema() + (form == null ? "" : form.digest());
  }

  Checks withoutSchema() {
    return new Checks(lint, false, form);
  }
}
