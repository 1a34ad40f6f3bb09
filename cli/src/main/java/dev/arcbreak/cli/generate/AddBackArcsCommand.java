package dev.arcbreak.cli.generate;

import dev.arcbreak.Digraph;
import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.InputOptions;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.generate.Generator;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Prints a graph together with {@link Generator#backArcsFor} it. */
@Command(
    name = "add-back-arcs",
    description =
        "An acyclic graph with back arcs of weight 1 added. With -o, the extension picks the format.",
    footer = {"", "Example:", "  arcbreak generate add-back-arcs dag.txt --back 10%%"})
final class AddBackArcsCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The acyclic graph, or - for standard input.")
  private String file = "-";

  @Mixin private BackOption backShare = new BackOption();

  @Mixin private GenerateOptions options = new GenerateOptions();
  @Mixin private InputOptions input = new InputOptions();

  @Override
  public Integer call() throws IOException {
    NamedGraph named = input.read(file);
    Digraph acyclic = named.graph();
    Generator generator =
        CliException.checked(() -> Generator.backArcsFor(acyclic, backShare.value()));
    Digraph.Builder builder = Digraph.builder().addAll(acyclic);
    long added = generator.stream(options.seed(), builder::addArc).arcs();
    options.write(NamedGraph.of(builder.build(), named.names()));
    Terminal.say(
        GenerateOptions.size(generator.vertexCount(), builder.arcCount())
            + "; added "
            + Figures.count(added, "back arc"));
    return 0;
  }
}
