package dev.arcbreak.cli.common;

import picocli.CommandLine.Option;

/** The option {@code --json}. */
public final class JsonOption {
  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean wanted;

  public boolean isWanted() {
    return wanted;
  }
}
