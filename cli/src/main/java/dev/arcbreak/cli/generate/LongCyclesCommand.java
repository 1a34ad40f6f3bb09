package dev.arcbreak.cli.generate;

import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.generate.Generator;
import dev.arcbreak.generate.LongCycles;
import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints {@link Generator#longCycles}, of the kind that it was called by. */
@Command(
    name = "torus",
    aliases = {"ring", "genome", "eddies"},
    description = "Graphs with long cycles: a grid, a ring with shortcuts, walks, and a flow.",
    footer = {"", "Example:", "  arcbreak generate ring --vertices 40000"})
final class LongCyclesCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private VerticesOption vertices = new VerticesOption();
  @Mixin private GenerateOptions options = new GenerateOptions();

  @Override
  public Integer call() throws IOException {
    LongCycles kind =
        spec.commandLine().getParseResult().originalArgs().stream()
            .filter(spec.names()::contains)
            .map(name -> LongCycles.valueOf(name.toUpperCase(Locale.ROOT)))
            .findFirst()
            .orElseThrow();
    Generator generator =
        GenerateOptions.checked(() -> Generator.longCycles(kind, vertices.count()));
    Terminal.say(GenerateOptions.size(generator.vertexCount(), options.print(generator).arcs()));
    return 0;
  }
}
