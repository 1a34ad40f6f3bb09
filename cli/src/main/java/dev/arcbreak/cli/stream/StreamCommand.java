package dev.arcbreak.cli.stream;

import dev.arcbreak.cli.common.CliException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The parent of the streaming commands. */
@Command(
    name = "stream",
    description = "Works on edge lists too large for memory, in a few passes.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {"", "Example:", "  arcbreak stream rank games.txt.gz --passes 3 --memory 64m"})
public final class StreamCommand implements Callable<Integer> {
  public static final List<Class<?>> SUBCOMMANDS =
      List.of(RankCommand.class, PathCommand.class, SccCommand.class, DicutCommand.class);

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    throw CliException.usage(
        "name a stream command: " + String.join(", ", spec.subcommands().keySet()));
  }
}
