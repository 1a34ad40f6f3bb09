package dev.arcbreak.cli.solve;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;

/** Tells a user who gave solve the input of another command which one that is. */
final class OtherCommand {
  private OtherCommand() {}

  static InputException addAdvice(InputException refusal, Source source) {
    return refusal;
  }
}
