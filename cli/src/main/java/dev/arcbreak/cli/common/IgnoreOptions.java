package dev.arcbreak.cli.common;

import dev.arcbreak.io.IgnoreRules;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that leave arcs out of the graph. */
public final class IgnoreOptions {
  @Option(
      names = "--ignore-if",
      paramLabel = "NAME=VALUE",
      description = "Leave out the arcs that have this value in a column or attribute. Repeatable.")
  private List<String> conditions = new ArrayList<>();

  @Option(names = "--ignore-loops", description = "Leave out the arcs from a vertex to itself.")
  private boolean loops;

  /** Checks the options. */
  public IgnoreRules rules() {
    return CliException.checked(() -> new IgnoreRules(conditions, loops));
  }
}
