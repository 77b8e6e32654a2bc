package dev.jsongate.schema.model;

import java.util.Optional;

/** The versions of JSON Schema that jsongate supports. */
public enum Draft {
  DRAFT_4("4", "draft-04/schema"),
  DRAFT_6("6", "draft-06/schema"),
  DRAFT_7("7", "draft-07/schema"),
  DRAFT_2019_09("2019-09", "draft/2019-09/schema"),
  DRAFT_2020_12("2020-12", "draft/2020-12/schema");

  private final String label;
  private final String path;

  Draft(String label, String path) {
    this.label = label;
    this.path = path;
  }

  /**
   * The draft whose metaschema this is, with either scheme and with or without the empty fragment.
   */
  public static Optional<Draft> ofMetaschema(String uri) {
    String path = Metaschemas.path(uri.endsWith("#") ? uri.substring(0, uri.length() - 1) : uri);
    for (Draft draft : values()) {
      if (draft.path.equals(path)) {
        return Optional.of(draft);
      }
    }
    return Optional.empty();
  }

  /** The same, where the URI that names no version stands for {@code unversioned}. */
  public static Optional<Draft> ofMetaschema(String uri, Draft unversioned) {
    String location = uri.endsWith("#") ? uri.substring(0, uri.length() - 1) : uri;
    return location.equals("http://json-schema.org/schema")
            || location.equals("https://json-schema.org/schema")
        ? Optional.of(unversioned)
        : ofMetaschema(uri);
  }

  /** The name in the {@code draft} option. */
  public String label() {
    return label;
  }

  public String metaschema() {
    return (isBefore(DRAFT_2019_09) ? "http" : "https") + "://json-schema.org/" + path;
  }

  public boolean isBefore(Draft other) {
    return compareTo(other) < 0;
  }

  /** Whether a {@code $ref} disables the keywords beside it. */
  public boolean refStandsAlone() {
    return isBefore(DRAFT_2019_09);
  }
}
