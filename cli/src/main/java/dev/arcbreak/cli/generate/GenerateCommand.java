package dev.arcbreak.cli.generate;

import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.generate.Generator;
import dev.arcbreak.generate.LongCycles;
import dev.arcbreak.stream.source.RandomDigraph;
import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** One small command for each kind of graph. */
@Command(
    name = "generate",
    description = "Prints a seeded random graph as an edge list.",
    synopsisSubcommandLabel = "KIND",
    commandListHeading = "%nKinds:%n",
    subcommands = {AddBackArcsCommand.class, TournamentCommand.class},
    footer = {
      "",
      "Example:",
      "  arcbreak generate random --vertices 1000 --degree 3 | arcbreak compare -"
    })
public final class GenerateCommand implements Callable<Integer> {
  private static final String EXAMPLE = "%nExample:%n  arcbreak generate ${COMMAND-NAME} ";

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    throw CliException.usage(
        "name a kind of graph: " + String.join(", ", spec.subcommands().keySet()));
  }

  @Command(
      description = "Saab's graphs with a known optimum: planted cycles that share no arc.",
      footer = EXAMPLE + "--vertices 500 --optimum 150 --arcs 1500")
  void planted(
      @Mixin SizedOptions options,
      @Option(
              names = "--optimum",
              required = true,
              paramLabel = "F",
              description = "The number of planted cycles, which is the least cut.")
          long cycles,
      @Option(
              names = "--arcs",
              paramLabel = "M",
              description = "Add forward arcs until there are this many.")
          long arcs)
      throws IOException {
    options.draw(n -> Generator.planted(n, cycles, arcs), "; the least cut has ");
  }

  @Command(
      description = "Saab's random graphs: each ordered pair is an arc with the same chance.",
      footer = EXAMPLE + "--vertices 2000 --degree 16")
  void random(@Mixin SizedOptions options, @Mixin MeanDegree degree) throws IOException {
    options.draw(n -> Generator.uniform(n, degree.value), "");
  }

  @Command(
      name = "back-arcs",
      description =
          "The PageRank paper's graphs: distinct arcs, a share of them to a lower number.",
      footer = EXAMPLE + "--vertices 4000 --degree 3 --back 20%%")
  void backArcs(@Mixin SizedOptions options, @Mixin MeanDegree degree, @Mixin BackOption back)
      throws IOException {
    options.draw(
        n -> Generator.backArcs(n, degree.value, back.value()),
        "; the order of their numbers cuts ");
  }

  @Command(
      name = "hidden-order",
      description = "Graphs of any size: independent arcs, a share of them against a hidden order.",
      footer = EXAMPLE + "--vertices 100000 --arcs 1000000 --back 0.1")
  void hiddenOrder(
      @Mixin SizedOptions options,
      @Mixin ArcCount arcs,
      @Mixin BackOption back,
      @Option(names = "--skewed", description = "Give the degrees a power law.") boolean skewed)
      throws IOException {
    options.draw(
        n -> Generator.hiddenOrder(n, arcs.value, back.value(), skewed),
        "; the hidden order cuts ");
  }

  @Command(
      aliases = {"ring", "genome", "eddies"},
      description = "Graphs with long cycles: a grid, a ring with shortcuts, walks, and a flow.",
      footer = EXAMPLE + "--vertices 40000")
  void torus(@Mixin SizedOptions options) throws IOException {
    String calledBy = spec.commandLine().getParseResult().originalArgs().get(1);
    LongCycles kind = LongCycles.valueOf(calledBy.toUpperCase(Locale.ROOT));
    options.draw(n -> Generator.longCycles(kind, n), "");
  }

  @Command(
      name = "planted-dicut",
      description =
          "Shuffled arcs, many of which run from a hidden half of the vertices to the rest.",
      footer = EXAMPLE + "--vertices 100000 --arcs 1000000")
  void plantedDicut(
      @Mixin SizedOptions options,
      @Mixin ArcCount arcs,
      @Option(
              names = "--planted",
              paramLabel = "SHARE",
              converter = ShareConverter.class,
              defaultValue = "0.5",
              description = "The share laid across the cut; the rest are uniform (default: 0.5).")
          double planted)
      throws IOException {
    var graph = options.make(n -> RandomDigraph.plantedCut(n, arcs.value, planted, options.seed()));
    String worth = String.format(Locale.ROOT, "%.3f", planted + (1 - planted) / 4);
    options.stream(graph, false, () -> "; the hidden cut is worth about " + worth);
  }

  @Command(
      name = "bounded-degree",
      description = "Shuffled random arcs, at most so many at each vertex.",
      footer = EXAMPLE + "--vertices 100000 --degree 3")
  void boundedDegree(
      @Mixin SizedOptions options,
      @Option(
              names = "--degree",
              paramLabel = "D",
              defaultValue = "3",
              description = "Each vertex's arcs, in and out together (default: 3).")
          int degree)
      throws IOException {
    options.stream(
        options.make(n -> RandomDigraph.boundedDegree(n, degree, options.seed())), false, () -> "");
  }

  static final class MeanDegree {
    @Option(names = "--degree", required = true, paramLabel = "D", description = "Mean out-degree.")
    double value;
  }

  static final class ArcCount {
    @Option(names = "--arcs", required = true, paramLabel = "M", description = "How many arcs.")
    long value;
  }
}
