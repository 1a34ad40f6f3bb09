package dev.arcbreak.cli.common;

import picocli.CommandLine.Option;

/** The search options of a command that can also prove its answer. */
public final class BudgetOptions extends SearchOptions {
  @Option(
      names = "--certificate",
      description =
          "Put the proof of the bound into the JSON, and spend up to half of the budget on it.")
  private boolean certificate;

  @Option(
      names = "--exact",
      description = "Go on until the answer is proved optimal, or --time runs out.")
  private boolean exact;

  @Override
  public boolean wantsExact() {
    return exact;
  }

  @Override
  boolean wantsCertificate() {
    return certificate;
  }
}
