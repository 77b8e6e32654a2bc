package dev.jsongate.gate;

import dev.jsongate.format.Form;
import org.jspecify.annotations.Nullable;

/** What is checked in one file, beside its syntax. */
record Checks(boolean lint, boolean schema, @Nullable Form form) {

  Checks withoutSchema() {
    return new Checks(lint, false, form);
  }
}
