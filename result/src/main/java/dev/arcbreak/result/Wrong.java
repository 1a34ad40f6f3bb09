package dev.arcbreak.result;

/** The finding that a result does not hold. It ends the check, and becomes a {@link Verdict}. */
final class Wrong extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Wrong(String fault) {
    super(fault);
  }

  static Wrong because(String fault) {
    return new Wrong(fault);
  }
}
