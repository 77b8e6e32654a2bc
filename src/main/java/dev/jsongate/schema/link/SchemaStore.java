package dev.jsongate.schema.link;

import dev.jsongate.document.parse.TextFile;
import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.source.Span;
import org.jspecify.annotations.Nullable;

/** Where the text of schemas comes from. */
public interface SchemaStore {

  /**
   * What a URI holds.
   *
   * @param base the URI that its relative references start from, which a redirect changes
   */
  record Found(TextFile file, String base, Syntax syntax) {
    /** A text in the syntax that its URI implies. */
    public Found(TextFile file, String base) {
      this(file, base, Syntax.ofName(base));
    }

    public Parsed parse(Limits limits) {
      return file.parse(syntax, limits);
    }
  }

  /**
   * The text at a URI without a fragment, or null if there is none.
   *
   * @param at the reference, for findings
   * @throws FindingException if the text exists but can't be read
   */
  @Nullable Found find(String uri, Span at);

  /** A store that asks this store first, and then the other. */
  default SchemaStore or(SchemaStore other) {
    return (uri, at) -> {
      Found found = find(uri, at);
      return found != null ? found : other.find(uri, at);
    };
  }

  /** Whether a declared file is the current module's, and not one that it only knows of. */
  default boolean isOwn(String uri) {
    return true;
  }
}
