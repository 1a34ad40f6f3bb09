package dev.arcbreak.cli.solve;

import dev.arcbreak.cli.common.CliException;

/** The finding that a result does not hold. */
final class Wrong {
  private Wrong() {}

  static CliException because(String fault) {
    return new CliException(CliException.CHECK_FAILED, "wrong: " + fault);
  }
}
