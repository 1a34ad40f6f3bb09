package dev.arcbreak.cli.common;

import picocli.CommandLine.Option;

/** The search options of a command whose JSON has room for a certificate. */
public final class BudgetOptions extends SearchOptions {
  @Option(
      names = "--certificate",
      description =
          "Put the proof of the bound into the JSON, and spend up to half of the budget on it.")
  private boolean certificate;

  @Override
  boolean wantsCertificate() {
    return certificate;
  }
}
