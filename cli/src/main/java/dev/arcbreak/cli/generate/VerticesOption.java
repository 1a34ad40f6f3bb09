package dev.arcbreak.cli.generate;

import picocli.CommandLine.Option;

/** The option {@code --vertices}. */
final class VerticesOption {
  @Option(
      names = "--vertices",
      required = true,
      paramLabel = "N",
      description = "The number of vertices.")
  private int vertices;

  int count() {
    return vertices;
  }
}
