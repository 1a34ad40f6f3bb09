package dev.arcbreak.cli.solve;

import dev.arcbreak.Algorithm;
import dev.arcbreak.Solver;
import dev.arcbreak.cli.classic.AlgorithmOptions;
import dev.arcbreak.cli.common.BudgetOptions;
import dev.arcbreak.cli.common.CliException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;

/** The options that choose between the default search, an exact one and a named algorithm. */
final class MethodOptions {
  @Option(
      names = "--all",
      paramLabel = "N",
      description = "Solve exactly, then list up to N optimal cuts.")
  private @Nullable Integer all;

  @Option(
      names = "--minimal",
      description =
          "Restore every cut arc that closes no cycle, also after a named algorithm or --effort 0.")
  private boolean minimal;

  @ArgGroup(validate = false, heading = "%nPublished heuristics, in place of the default method:%n")
  private AlgorithmOptions algorithms = new AlgorithmOptions();

  boolean listsOptima() {
    return all != null;
  }

  String algorithmName() {
    return algorithms.algorithm().map(Algorithm::name).orElse("auto");
  }

  /** Checks the options, so call it before reading. */
  Solver configure(BudgetOptions budget, boolean continues) {
    CliException.requireAtLeast(1, "--all", all);
    Solver set = budget.solver().minimal(minimal).allOptima(all == null ? 0 : all);
    Optional<Algorithm> named = algorithms.algorithm();
    if (named.isEmpty()) {
      return set;
    }
    boolean exact = budget.wantsExact();
    if (exact || all != null || continues) {
      String option = exact ? "--exact" : continues ? "--start" : "--all";
      throw CliException.usage(option + " needs --algorithm auto, not " + named.get().name());
    }
    return set.algorithm(named.get());
  }
}
