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
  private record Entry(String name, Class<?> type) {}

  private static final List<Entry> ALL =
      List.of(
          new Entry("solve", SolveCommand.class),
          new Entry("fvs", FvsCommand.class),
          new Entry("verify", VerifyCommand.class),
          new Entry("compare", CompareCommand.class),
          new Entry("generate", GenerateCommand.class),
          new Entry("rank", RankCommand.class),
          new Entry("deps", DepsCommand.class),
          new Entry("acyclic", AcyclicCommand.class),
          new Entry("tsort", TsortCommand.class),
          new Entry("stream", StreamCommand.class));

  private Commands() {}

  /** Adds the command of this name, or all of them if there is none. */
  static void addTo(CommandLine root, String name) {
    for (Entry command : ALL) {
      if (command.name.equals(name)) {
        root.addSubcommand(command.name, new CommandLine(command.type));
        return;
      }
    }
    for (Entry command : ALL) {
      root.addSubcommand(command.name, new CommandLine(command.type));
    }
  }
}
