package dev.arcbreak.cli.generate;

import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.generate.Generator;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints {@link Generator#uniform}. */
@Command(
    name = "random",
    description = "Saab's random graphs: each ordered pair is an arc with the same chance.",
    footer = {"", "Example:", "  arcbreak generate random --vertices 2000 --degree 16"})
final class RandomCommand implements Callable<Integer> {
  @Mixin private VerticesOption vertices = new VerticesOption();

  @Option(
      names = "--degree",
      required = true,
      paramLabel = "D",
      description = "The expected out-degree.")
  private double degree;

  @Mixin private GenerateOptions options = new GenerateOptions();

  @Override
  public Integer call() throws IOException {
    Generator generator =
        GenerateOptions.checked(() -> Generator.uniform(vertices.count(), degree));
    Generator.Summary drawn = options.print(generator);
    Terminal.say(GenerateOptions.size(vertices.count(), drawn.arcs()));
    return 0;
  }
}
