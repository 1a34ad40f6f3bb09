package dev.arcbreak.cli;

import dev.arcbreak.cli.common.Terminal;
import java.io.File;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;

/** Guesses what a user meant by a word that no command or option has. */
final class Suggestions {
  private Suggestions() {}

  static Optional<String> option(String typed, CommandSpec command) {
    return nearest(typed.split("=", 2)[0], command.optionsMap().keySet());
  }

  /** A command that is spelled much like the word, or else the one that takes it as a file. */
  static Optional<String> command(String typed, CommandSpec parent) {
    boolean isFile = typed.equals("-") || typed.matches(".*[./].*") || new File(typed).isFile();
    Optional<String> near =
        isFile ? Optional.empty() : nearest(typed, parent.subcommands().keySet());
    if (near.isPresent() || parent.parent() != null || !(isFile || new File(typed).exists())) {
      return near;
    }
    boolean isCode = typed.matches("(?i).*\\.(jar|war|ear|class)") || new File(typed).isDirectory();
    return Optional.of("'arcbreak " + (isCode ? "deps " : "solve ") + Terminal.name(typed) + "'");
  }

  /** The word that is fewest slips away, if those are few, or one that begins as typed. */
  private static Optional<String> nearest(String typed, Collection<String> known) {
    String word = bare(typed);
    Comparator<String> bySlips = Comparator.comparingInt(other -> slips(word, bare(other)));
    return known.stream()
        .filter(other -> bare(other).length() > 1 && word.length() < 2 * bare(other).length())
        .filter(
            other ->
                slips(word, bare(other)) <= (word.length() + 1) / 4
                    || (word.length() > 2
                        && (bare(other).startsWith(word) || word.startsWith(bare(other)))))
        .min(bySlips.thenComparing(Comparator.naturalOrder()));
  }

  private static String bare(String word) {
    return word.replace("-", "").toLowerCase(Locale.ROOT);
  }

  /** The edit distance in which swapping two neighbours counts as one slip. */
  private static int slips(String one, String other) {
    int[][] cost = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int changed = cost[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(changed, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[one.length()][other.length()];
  }
}
