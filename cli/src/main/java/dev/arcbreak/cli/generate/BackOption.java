package dev.arcbreak.cli.generate;

import picocli.CommandLine.Option;

/** The option {@code --back}. */
final class BackOption {
  @Option(
      names = "--back",
      required = true,
      paramLabel = "SHARE",
      converter = ShareConverter.class,
      description = "The share of arcs that point backward: 0.1 or 10%%.")
  private double backShare;

  double value() {
    return backShare;
  }
}
