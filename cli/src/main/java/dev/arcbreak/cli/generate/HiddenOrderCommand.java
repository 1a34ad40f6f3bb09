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
  @Option(
      names = "--vertices",
      required = true,
      paramLabel = "N",
      description = "The number of vertices.")
  private int vertices;

  @Option(names = "--arcs", required = true, paramLabel = "M", description = "The number of arcs.")
  private long arcs;

  @Option(
      names = "--back",
      required = true,
      paramLabel = "SHARE",
      converter = ShareConverter.class,
      description = "The share of arcs that point backward: 0.1 or 10%%.")
  private double backShare;

  @Option(names = "--skewed", description = "Give the degrees a power law.")
  private boolean skewed;

  @Mixin private GenerateOptions options = new GenerateOptions();

  @Override
  public Integer call() throws IOException {
    Generator generator =
        GenerateOptions.checked(() -> Generator.hiddenOrder(vertices, arcs, backShare, skewed));
    Generator.Summary drawn = options.print(generator);
    Terminal.say(
        GenerateOptions.size(vertices, drawn.arcs())
            + "; the hidden order cuts "
            + Terminal.number(drawn.backward()));
    return 0;
  }
}
