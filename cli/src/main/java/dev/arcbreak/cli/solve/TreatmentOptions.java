package dev.arcbreak.cli.solve;

import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.io.Treatment;
import picocli.CommandLine.Option;

/** The options that say what {@code -o} does with the cut arcs. */
final class TreatmentOptions {
  @Option(names = "--reverse", description = "With -o, turn the cut arcs round instead.")
  private boolean reverse;

  @Option(
      names = "--mark",
      description = "With -o, keep the cut arcs and flag them; also with --reverse.")
  private boolean mark;

  /** Checks the options, so call it before the work. */
  Treatment treatment(OutputOptions output) {
    if ((reverse || mark) && !output.isWanted()) {
      throw CliException.usage((reverse ? "--reverse" : "--mark") + " needs -o FILE");
    }
    Treatment turned = mark ? Treatment.REVERSE_AND_MARK : Treatment.REVERSE;
    return reverse ? turned : mark ? Treatment.MARK : Treatment.REMOVE;
  }
}
