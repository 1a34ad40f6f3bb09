package dev.arcbreak.cli.generate;

import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.stream.source.RandomDigraph;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints {@link RandomDigraph#boundedDegree}. */
@Command(
    name = "bounded-degree",
    description = "Shuffled random arcs, at most so many at each vertex.",
    footer = {"", "Example:", "  arcbreak generate bounded-degree --vertices 100000 --degree 3"})
final class BoundedDegreeCommand implements Callable<Integer> {
  @Mixin private VerticesOption vertices = new VerticesOption();

  @Option(
      names = "--degree",
      paramLabel = "D",
      description = "Each vertex's arcs, in and out together (default: 3).")
  private int degree = 3;

  @Mixin private GenerateOptions options = new GenerateOptions();

  @Override
  public Integer call() throws IOException {
    RandomDigraph graph =
        GenerateOptions.checked(
            () -> RandomDigraph.boundedDegree(vertices.count(), degree, options.seed()));
    Terminal.say(
        GenerateOptions.size(vertices.count(), SourcePrinter.print(graph, false, options)));
    return 0;
  }
}
