package dev.jsongate.api;

/**
 * Receives the findings of an extension. It may be used only until the method that it was passed to
 * returns. In a unit test, a lambda can take its place.
 */
@FunctionalInterface
public interface Reporter {
  /**
   * Reports one finding. jsongate adds the file, line and column, and masks credentials that the
   * texts repeat from the file.
   *
   * @param at the node that was passed to the extension, a node inside it, or the {@linkplain
   *     Node#key() key} of such a node
   * @param message what is wrong, on one line
   * @param help how to fix it, or the empty string
   */
  void report(Node at, String message, String help);
}
