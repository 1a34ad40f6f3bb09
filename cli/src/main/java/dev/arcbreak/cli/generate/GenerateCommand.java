package dev.arcbreak.cli.generate;

import dev.arcbreak.cli.common.CliException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The parent of one small command for each kind of graph. */
@Command(
    name = "generate",
    description = "Prints a seeded random graph as an edge list.",
    synopsisSubcommandLabel = "KIND",
    commandListHeading = "%nKinds:%n",
    subcommands = {
      PlantedCommand.class,
      RandomCommand.class,
      BackArcsCommand.class,
      AddBackArcsCommand.class,
      HiddenOrderCommand.class,
      LongCyclesCommand.class,
      TournamentCommand.class,
      PlantedDicutCommand.class,
      BoundedDegreeCommand.class,
    },
    footer = {
      "",
      "Example:",
      "  arcbreak generate random --vertices 1000 --degree 3 | arcbreak compare -"
    })
public final class GenerateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    throw CliException.usage(
        "name a kind of graph: " + String.join(", ", spec.subcommands().keySet()));
  }
}
