package dev.arcbreak.cli.classic;

import dev.arcbreak.Algorithm;
import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.Solver;
import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.DurationConverter;
import dev.arcbreak.cli.common.InputOptions;
import dev.arcbreak.cli.common.Invocation;
import dev.arcbreak.cli.common.JsonOption;
import dev.arcbreak.cli.common.RunOptions;
import dev.arcbreak.cli.common.Terminal;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the algorithms one after another on the same graph. */
@Command(
    name = "compare",
    description = "Runs every algorithm on one graph, and shows its weight, gap and time.",
    footer = {
      "",
      "Examples:",
      "  arcbreak compare graph.txt",
      "  arcbreak compare graph.txt --minimal --time 1m --algorithms auto,pagerank"
    })
public final class CompareCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The graph, or - for standard input.")
  private String file = "-";

  @Option(
      names = {"--algorithms", "--algorithm"},
      split = ",",
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description = "Run only these, named as for solve.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--time",
      paramLabel = "D",
      converter = DurationConverter.class,
      description = "The limit for each algorithm: 500ms, 2m (default: 10s).")
  private Duration limit = Duration.ofSeconds(10);

  @Option(
      names = "--minimal",
      description = "After each algorithm, restore every cut arc that closes no cycle.")
  private boolean minimal;

  @Option(names = "--effort", paramLabel = "X", description = "The work budget of auto.")
  private double effort = 1;

  @Mixin private RunOptions run = new RunOptions();
  @Mixin private JsonOption json = new JsonOption();
  @Mixin private InputOptions input = new InputOptions();

  @Override
  public Integer call() throws IOException {
    Solver solver = CliException.checked(() -> run.applyTo(Arcbreak.solver().effort(effort)));
    List<Optional<Algorithm>> algorithms =
        (names.isEmpty() ? Names.all() : names).stream().map(Names::algorithm).toList();
    Digraph graph = input.read(file).graph();
    List<Trial> trials = new ArrayList<>();
    for (Optional<Algorithm> algorithm : algorithms) {
      trials.add(Trial.run(solver, algorithm.orElse(null), graph, minimal, limit));
      if (Invocation.current().wasSignalled()) {
        break;
      }
    }
    Comparison comparison = new Comparison(graph, trials, limit);
    if (json.isWanted()) {
      comparison.printJson(run.seed());
    } else {
      comparison.printTable();
    }
    Terminal.say(comparison.summary());
    return 0;
  }
}
