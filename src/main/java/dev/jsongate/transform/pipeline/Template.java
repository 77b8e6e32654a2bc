package dev.jsongate.transform.pipeline;

import dev.jsongate.finding.Words;

/** A replacement, or a part of one, as a function of the old text. */
interface Template {
  /**
   * Works it out.
   *
   * @throws NoSuchPart at an index past the end
   */
  String apply(String old);

  /** An index that the old text gives nothing for. */
  final class NoSuchPart extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoSuchPart(int index, int size) {
      super("it asks for [" + index + "] of " + Words.count(size, "part"), null, false, false);
    }
  }
}
