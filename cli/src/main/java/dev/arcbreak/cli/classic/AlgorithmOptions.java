package dev.arcbreak.cli.classic;

import static dev.arcbreak.cli.common.Choices.ifGiven;

import dev.arcbreak.Algorithm;
import dev.arcbreak.classic.Heuristics;
import dev.arcbreak.classic.SaabClustering;
import dev.arcbreak.classic.SaabEvolution;
import dev.arcbreak.classic.SmartAe;
import dev.arcbreak.cli.common.Choices;
import dev.arcbreak.cli.common.CliException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that names an algorithm, and each algorithm's own options. */
public final class AlgorithmOptions {
  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description =
          "auto (default), or a published heuristic: greedy, sort, pagerank, esl, mesl, berger-shor, younger, saab-se, saab-dc, smartae.")
  private String name = Names.AUTO;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "pagerank: iterations before each cut (default: 5).")
  private @Nullable Integer iterations;

  @Option(
      names = "--alpha",
      paramLabel = "X",
      description = "saab-se, saab-dc: the greatest share of vertices on a side (default: 0.6).")
  private @Nullable Double alpha;

  @Option(
      names = "--reward",
      paramLabel = "R",
      description = "saab-se: passes that each new best bisection earns (default: 10).")
  private @Nullable Integer reward;

  @Option(
      names = "--p0",
      paramLabel = "P",
      description = "saab-se: the first threshold for a move's gain (default: -1).")
  private @Nullable Integer threshold;

  @Option(
      names = "--delta",
      paramLabel = "D",
      description = "saab-se: how far a pass that keeps the cost lowers it (default: 2).")
  private @Nullable Integer step;

  @Option(
      names = "--orderings",
      split = ",",
      paramLabel = "NAME",
      description =
          "smartae: some of in-asc, in-desc, out-asc, out-desc, diff-asc, diff-desc, ratio-asc, ratio-desc, random, with commas between (default: all).")
  private List<String> orderings = new ArrayList<>();

  @Option(
      names = "--removal",
      paramLabel = "WAY",
      description = "smartae: remove forward or backward arcs, or try both (default).")
  private @Nullable String removal;

  @Option(
      names = "--restore",
      paramLabel = "WHICH",
      description = "smartae: restore arcs in none, the smaller or both (default) of those sets.")
  private @Nullable String restoring;

  @Option(
      names = "--no-skip",
      description = "smartae: also remove arcs that lead between strong components.")
  private boolean noSkip;

  @Option(names = "--no-reduce", description = "smartae: apply no reduction rule.")
  private boolean noReduce;

  @Option(names = "--no-blocks", description = "smartae: do not split into biconnected parts.")
  private boolean noBlocks;

  /** The algorithm with its settings, or nothing for {@code auto}. Refuses what does not fit. */
  public Optional<Algorithm> algorithm() {
    Optional<Algorithm> named = Names.algorithm(name);
    String chosen = named.isPresent() ? named.get().name() : Names.AUTO;
    onlyFor(chosen, "--iterations", iterations != null, "pagerank");
    onlyFor(chosen, "--alpha", alpha != null, "saab-se", "saab-dc");
    onlyFor(chosen, "--reward", reward != null, "saab-se");
    onlyFor(chosen, "--p0", threshold != null, "saab-se");
    onlyFor(chosen, "--delta", step != null, "saab-se");
    onlyFor(chosen, "--orderings", !orderings.isEmpty(), "smartae");
    onlyFor(chosen, "--removal", removal != null, "smartae");
    onlyFor(chosen, "--restore", restoring != null, "smartae");
    onlyFor(chosen, "--no-skip", noSkip, "smartae");
    onlyFor(chosen, "--no-reduce", noReduce, "smartae");
    onlyFor(chosen, "--no-blocks", noBlocks, "smartae");
    try {
      return named.isPresent() ? Optional.of(configure(named.get())) : named;
    } catch (IllegalArgumentException e) {
      throw CliException.usage(chosen + ": " + e.getMessage());
    }
  }

  private static void onlyFor(String chosen, String option, boolean given, String... takers) {
    if (given && !List.of(takers).contains(chosen)) {
      throw CliException.usage(
          option + " applies to --algorithm " + String.join(" or ", takers) + ", not to " + chosen);
    }
  }

  private Algorithm configure(Algorithm plain) {
    if (plain instanceof SaabEvolution evolution) {
      SaabEvolution set = ifGiven(evolution, alpha, SaabEvolution::alpha);
      set = ifGiven(set, reward, SaabEvolution::reward);
      set = ifGiven(set, threshold, SaabEvolution::threshold);
      return ifGiven(set, step, SaabEvolution::step);
    } else if (plain instanceof SaabClustering clustering) {
      return ifGiven(clustering, alpha, SaabClustering::alpha);
    } else if (plain instanceof SmartAe smartAe) {
      return configureSmartAe(smartAe);
    }
    return iterations == null ? plain : Heuristics.pageRank(iterations);
  }

  private SmartAe configureSmartAe(SmartAe plain) {
    SmartAe set = plain.reduce(!noReduce).splitBlocks(!noBlocks).skipCrossing(!noSkip);
    if (!orderings.isEmpty() && orderings.stream().noneMatch("all"::equalsIgnoreCase)) {
      List<SmartAe.Ordering> all = List.of(SmartAe.Ordering.values());
      set =
          set.orderings(
              orderings.stream().map(word -> Choices.named("ordering", word, all)).toList());
    }
    if (removal != null) {
      set =
          set.removal(Choices.named("way of removal", removal, List.of(SmartAe.Removal.values())));
    }
    return restoring == null
        ? set
        : set.restoring(
            Choices.named("way of restoring", restoring, List.of(SmartAe.Restoring.values())));
  }
}
