package dev.arcbreak.cli.generate;

import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.stream.source.RandomDigraph;
import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints {@link RandomDigraph#plantedCut}. */
@Command(
    name = "planted-dicut",
    description =
        "Shuffled arcs, many of which run from a hidden half of the vertices to the rest.",
    footer = {"", "Example:", "  arcbreak generate planted-dicut --vertices 100000 --arcs 1000000"})
final class PlantedDicutCommand implements Callable<Integer> {
  @Mixin private VerticesOption vertices = new VerticesOption();

  @Option(names = "--arcs", required = true, paramLabel = "M", description = "The number of arcs.")
  private long arcs;

  @Option(
      names = "--planted",
      paramLabel = "SHARE",
      converter = ShareConverter.class,
      description = "The share of arcs laid across the cut; the rest are uniform (default: 0.5).")
  private double planted = 0.5;

  @Mixin private GenerateOptions options = new GenerateOptions();

  @Override
  public Integer call() throws IOException {
    RandomDigraph graph =
        GenerateOptions.checked(
            () -> RandomDigraph.plantedCut(vertices.count(), arcs, planted, options.seed()));
    Terminal.say(
        GenerateOptions.size(vertices.count(), SourcePrinter.print(graph, false, options))
            + String.format(
                Locale.ROOT, "; the hidden cut is worth about %.3f", planted + (1 - planted) / 4));
    return 0;
  }
}
