package dev.jsongate.schema.evaluate;

import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.Subschema;

/** Which failures are ignored when a document is validated. */
public enum Leniency {
  /** None: the schema also applies to a root {@code $schema} key. */
  NONE,
  /** A root {@code $schema} key is always allowed. The constants below allow it too. */
  FILE,
  /** A partial example, in which any value may be absent. */
  PARTIAL,
  /** An OpenAPI request, where {@code readOnly} properties aren't required. */
  REQUEST,
  /** An OpenAPI response, where {@code writeOnly} properties aren't required. */
  RESPONSE,
  /** An OpenAPI example that may be of a request or of a response. */
  EITHER_WAY;

  /** Whether an object that the schema describes may lack a required property. */
  public boolean excusesAbsence(Subschema ofObject, String name) {
    if (this == NONE || this == FILE || this == PARTIAL) {
      return this == PARTIAL;
    }
    return MergedView.possibly(ofObject).property(name).parts().stream()
        .anyMatch(
            schema ->
                (this != RESPONSE && schema.isMarked("readOnly"))
                    || (this != REQUEST && schema.isMarked("writeOnly")));
  }
}
