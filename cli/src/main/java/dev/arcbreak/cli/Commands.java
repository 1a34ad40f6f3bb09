package dev.arcbreak.cli;

import dev.arcbreak.cli.classic.CompareCommand;
import dev.arcbreak.cli.compat.AcyclicCommand;
import dev.arcbreak.cli.compat.TsortCommand;
import dev.arcbreak.cli.deps.DepsCommand;
import dev.arcbreak.cli.generate.GenerateCommand;
import dev.arcbreak.cli.rank.RankCommand;
import dev.arcbreak.cli.solve.FvsCommand;
import dev.arcbreak.cli.solve.SolveCommand;
import dev.arcbreak.cli.solve.VerifyCommand;
import dev.arcbreak.cli.stream.StreamCommand;
import java.util.List;
import picocli.CommandLine;

/** The commands. Reading a class's annotations is slow, so a run reads those of only one. */
final class Commands {
  private static final List<Class<?>> ALL =
      List.of(
          SolveCommand.class,
          FvsCommand.class,
          VerifyCommand.class,
          CompareCommand.class,
          GenerateCommand.class,
          RankCommand.class,
          DepsCommand.class,
          AcyclicCommand.class,
          TsortCommand.class,
          StreamCommand.class);

  private Commands() {}

  /** Adds the commands that the first words name; where they name none, all. */
  static void addTo(CommandLine root, String... words) {
    add(root, ALL, words.length > 0 ? words[0] : "");
    CommandLine stream = root.getSubcommands().get("stream");
    if (stream != null) {
      add(stream, StreamCommand.SUBCOMMANDS, words.length > 1 ? words[1] : "");
    }
  }

  /** A command's class is called after it. */
  private static void add(CommandLine parent, List<Class<?>> commands, String word) {
    for (Class<?> command : commands) {
      if (command.getSimpleName().equalsIgnoreCase(word + "Command")) {
        parent.addSubcommand(new CommandLine(command));
        return;
      }
    }
    commands.forEach(command -> parent.addSubcommand(new CommandLine(command)));
  }
}
