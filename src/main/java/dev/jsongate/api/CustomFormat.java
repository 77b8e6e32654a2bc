package dev.jsongate.api;

/**
 * A value of the schema keyword {@code format}. It applies only to strings, and its findings have
 * the id {@code schema/format}. A format that a regular expression can describe needs no Java: use
 * the option {@code <stringFormats>}.
 */
public interface CustomFormat {
  /** {@return the name that schemas use, such as {@code iban}} */
  String name();

  /**
   * Tests a string.
   *
   * @param text any string, also an empty or a very long one
   * @return whether it has this format
   */
  boolean matches(String text);

  /** {@return a string that has this format} Help texts show it, and generated documents use it. */
  String example();
}
