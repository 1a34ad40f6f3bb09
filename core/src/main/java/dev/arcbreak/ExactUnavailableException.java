package dev.arcbreak;

import dev.arcbreak.engine.Prover;
import org.jspecify.annotations.Nullable;

/** The module {@code arcbreak-exact} is missing, or its native code cannot be loaded. */
public final class ExactUnavailableException extends UnsupportedOperationException {
  private static final long serialVersionUID = 1;

  /** The message says what is missing, and what to do. */
  public ExactUnavailableException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  static Prover loadProver() {
    Prover prover =
        Prover.find()
            .orElseThrow(
                () ->
                    new ExactUnavailableException(
                        "exact solving needs the module dev.arcbreak:arcbreak-exact", null));
    prover.prepare();
    return prover;
  }
}
