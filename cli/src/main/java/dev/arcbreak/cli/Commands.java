package dev.arcbreak.cli;

import picocli.CommandLine;

/** The commands. Their classes are named as text, so that a run loads only the one it needs. */
final class Commands {
  private static final String[][] TABLE = {
    {"solve", "solve.SolveCommand"},
    {"verify", "solve.VerifyCommand"},
    {"compare", "classic.CompareCommand"},
    {"generate", "generate.GenerateCommand"},
    {"rank", "rank.RankCommand"},
    {"deps", "deps.DepsCommand"},
    {"acyclic", "compat.AcyclicCommand"},
    {"tsort", "compat.TsortCommand"},
    {"stream", "stream.StreamCommand"},
  };

  private Commands() {}

  /** Adds the command of this name, or all of them if there is none. */
  static void addTo(CommandLine root, String name) {
    for (String[] command : TABLE) {
      if (command[0].equals(name) && add(root, command)) {
        return;
      }
    }
    for (String[] command : TABLE) {
      add(root, command);
    }
  }

  private static boolean add(CommandLine root, String[] command) {
    try {
      root.addSubcommand(command[0], Class.forName("dev.arcbreak.cli." + command[1]));
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }
}
