package dev.arcbreak;

import dev.arcbreak.engine.Prover;

/** The module {@code arcbreak-exact} is missing, or its native code cannot be loaded. */
public final class ExactUnavailableException extends UnsupportedOperationException {
  private static final long serialVersionUID = 1;

  private ExactUnavailableException(UnsupportedOperationException cause) {
    super(cause.getMessage(), cause);
  }

  static Prover loadProver() {
    try {
      return Prover.load();
    } catch (UnsupportedOperationException missing) {
      throw new ExactUnavailableException(missing);
    }
  }
}
