package dev.jsongate.gate;

import dev.jsongate.config.FileOptions;

/** What a run checks. */
public enum Goal {
  LINT,
  SCHEMA_VALIDATE,
  CANONICALIZE,
  VERSIONED_COMPATIBILITY_CHECK,
  CHECK;

  boolean lints() {
    return this == LINT || this == CHECK;
  }

  boolean validates() {
    return this == SCHEMA_VALIDATE || this == CHECK;
  }

  boolean formats(FileOptions treatment) {
    return this == CANONICALIZE || (this == CHECK && treatment.format().style() != null);
  }

  boolean compares() {
    return this == VERSIONED_COMPATIBILITY_CHECK || this == CHECK;
  }
}
