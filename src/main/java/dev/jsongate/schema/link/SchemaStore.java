package dev.jsongate.schema.link;

import dev.jsongate.finding.FindingException;
import dev.jsongate.parse.TextFile;
import dev.jsongate.source.Span;
import org.jspecify.annotations.Nullable;

/** Where the text of schemas comes from. */
public interface SchemaStore {

  /**
   * What a URI holds.
   *
   * @param base the URI that its relative references start from, which a redirect changes
   */
  record Found(TextFile file, String base) {}

  /**
   * The text at a URI without a fragment, or null if there is none.
   *
   * @param at the reference, for findings
   * @throws FindingException if it is there but can't be had
   */
  @Nullable Found find(String uri, Span at);

  /** This store, and the other for what this one lacks. */
  default SchemaStore or(SchemaStore other) {
    return (uri, at) -> {
      Found found = find(uri, at);
      return found != null ? found : other.find(uri, at);
    };
  }
}
