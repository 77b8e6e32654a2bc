package dev.jsongate.tool.transform.template;

import dev.jsongate.finding.Words;

/** A replacement, or a part of one, as a function of the old text. */
public interface Template {
  /**
   * Parses a replacement.
   *
   * @throws IllegalArgumentException with the position and the reason, if the text is invalid
   */
  static Template parse(String text) {
    return new TemplateParser(text).whole();
  }

  /**
   * Computes the new text.
   *
   * @throws EvaluationException at an index past the end, or if the result is too long
   */
  String apply(String old);

  /** The template has no result for the old text. */
  final class EvaluationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    EvaluationException(String reason) {
      super(reason, null, false, false);
    }

    static EvaluationException noSuchPart(int index, int size) {
      return new EvaluationException(
          "the template asks for [" + index + "] of " + Words.count(size, "part"));
    }
  }
}
