package dev.jsongate.finding;

/** Ends work that can't go on, with the finding that says why. */
public final class FindingException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Finding finding;

  public FindingException(Finding finding) {
    super(finding.message(), null, false, false);
    this.finding = finding;
  }

  public Finding finding() {
    return finding;
  }
}
