package dev.arcbreak.cli.generate;

import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.generate.Generator;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints {@link Generator#hiddenOrder}. */
@Command(
    name = "hidden-order",
    description = "Graphs of any size: independent arcs, a share of them against a hidden order.",
    footer = {
      "",
      "Example:",
      "  arcbreak generate hidden-order --vertices 100000 --arcs 1000000 --back 0.1"
    })
final class HiddenOrderCommand implements Callable<Integer> {
  @Mixin private VerticesOption vertices = new VerticesOption();

  @Option(names = "--arcs", required = true, paramLabel = "M", description = "The number of arcs.")
  private long arcs;

  @Mixin private BackOption backShare = new BackOption();

  @Option(names = "--skewed", description = "Give the degrees a power law.")
  private boolean skewed;

  @Mixin private GenerateOptions options = new GenerateOptions();

  @Override
  public Integer call() throws IOException {
    Generator generator =
        GenerateOptions.checked(
            () -> Generator.hiddenOrder(vertices.count(), arcs, backShare.value(), skewed));
    Generator.Summary drawn = options.print(generator);
    Terminal.say(
        GenerateOptions.size(vertices.count(), drawn.arcs())
            + "; the hidden order cuts "
            + Terminal.number(drawn.backward()));
    return 0;
  }
}
