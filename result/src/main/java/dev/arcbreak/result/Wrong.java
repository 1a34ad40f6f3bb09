package dev.arcbreak.result;

/** The finding that a result does not hold. It ends the check, and becomes a {@link Verdict}. */
final class Wrong extends RuntimeException {
  private static final long serialVersionUID = 1;

  Wrong(String fault) {
    super(fault);
  }
}
