package dev.arcbreak.cli.common;

import java.util.List;
import picocli.CommandLine.Option;

/** What becomes of warnings about the input. */
public final class WarningOptions {
  @Option(names = "--strict", description = "Stop with exit code 2 at a warning about the input.")
  private boolean strict;

  /** Prints the warnings on standard error, or under {@code --strict} fails with the first. */
  public void report(String input, List<String> warnings) {
    for (String warning : warnings) {
      if (strict) {
        throw CliException.usage(input + ": " + warning);
      }
      Terminal.say("warning: " + warning);
    }
  }
}
