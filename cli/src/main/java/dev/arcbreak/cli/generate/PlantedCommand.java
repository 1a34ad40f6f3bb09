package dev.arcbreak.cli.generate;

import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.generate.Generator;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints {@link Generator#planted}. */
@Command(
    name = "planted",
    description = "Saab's graphs with a known optimum: planted cycles that share no arc.",
    footer = {
      "",
      "Example:",
      "  arcbreak generate planted --vertices 500 --optimum 150 --arcs 1500"
    })
final class PlantedCommand implements Callable<Integer> {
  @Mixin private VerticesOption vertices = new VerticesOption();

  @Option(
      names = "--optimum",
      required = true,
      paramLabel = "F",
      description = "The number of planted cycles, which is the least cut.")
  private long cycles;

  @Option(
      names = "--arcs",
      paramLabel = "M",
      description = "Add forward arcs until there are this many.")
  private long arcs;

  @Mixin private GenerateOptions options = new GenerateOptions();

  @Override
  public Integer call() throws IOException {
    Generator generator =
        GenerateOptions.checked(() -> Generator.planted(vertices.count(), cycles, arcs));
    Generator.Summary drawn = options.print(generator);
    Terminal.say(
        GenerateOptions.size(vertices.count(), drawn.arcs())
            + "; the least cut has "
            + Terminal.number(drawn.backward()));
    return 0;
  }
}
