package dev.arcbreak.cli.generate;

import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.generate.Generator;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints {@link Generator#backArcs}. */
@Command(
    name = "back-arcs",
    description = "The PageRank paper's graphs: distinct arcs, a share of them to a lower number.",
    footer = {
      "",
      "Example:",
      "  arcbreak generate back-arcs --vertices 4000 --degree 3 --back 20%%"
    })
final class BackArcsCommand implements Callable<Integer> {
  @Mixin private VerticesOption vertices = new VerticesOption();

  @Option(
      names = "--degree",
      required = true,
      paramLabel = "D",
      description = "The mean out-degree.")
  private double degree;

  @Mixin private BackOption backShare = new BackOption();

  @Mixin private GenerateOptions options = new GenerateOptions();

  @Override
  public Integer call() throws IOException {
    Generator generator =
        GenerateOptions.checked(
            () -> Generator.backArcs(vertices.count(), degree, backShare.value()));
    Generator.Summary drawn = options.print(generator);
    Terminal.say(
        GenerateOptions.size(vertices.count(), drawn.arcs())
            + "; the order of their numbers cuts "
            + Terminal.number(drawn.backward()));
    return 0;
  }
}
