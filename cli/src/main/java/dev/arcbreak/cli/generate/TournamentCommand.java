package dev.arcbreak.cli.generate;

import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.stream.source.RandomTournament;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints a {@link RandomTournament}. */
@Command(
    name = "tournament",
    description = "Comparisons of every pair under a hidden order: noisy, or Bradley-Terry.",
    footer = {
      "",
      "Examples:",
      "  arcbreak generate tournament --vertices 2000 --flip 0.1 -o games.txt",
      "  arcbreak generate tournament --vertices 2000 --model bradley-terry"
    })
final class TournamentCommand implements Callable<Integer> {
  private static final String NOISY = "noisy";
  private static final String BRADLEY_TERRY = "bradley-terry";

  @Mixin private SizedOptions options = new SizedOptions();

  @Option(names = "--model", paramLabel = "NAME", description = "noisy (default) or bradley-terry.")
  private @Nullable String model;

  @Option(
      names = "--flip",
      paramLabel = "SHARE",
      converter = ShareConverter.class,
      description = "noisy: the chance that the worse vertex wins (default: 0.1).")
  private @Nullable Double flip;

  @Option(
      names = "--spread",
      paramLabel = "X",
      description = "bradley-terry: the logit of the best beating the worst (default: 10).")
  private @Nullable Double spread;

  @Option(
      names = "--erratic",
      paramLabel = "SHARE",
      converter = ShareConverter.class,
      description = "The share of vertices whose comparisons all go the other way (default: 0).")
  private double erratic;

  @Option(
      names = "--tries",
      paramLabel = "N",
      description = "Comparisons of each pair (default: 1).")
  private int tries = 1;

  @Option(
      names = "--observed",
      paramLabel = "SHARE",
      converter = ShareConverter.class,
      description = "The share of comparisons that is printed (default: 1).")
  private double observed = 1;

  @Option(
      names = "--max-weight",
      paramLabel = "W",
      description = "Gives arcs whole weights from 1 to this.")
  private int maxWeight = 1;

  @Override
  public Integer call() throws IOException {
    RandomTournament games =
        options.make(
            n ->
                tournament(n).erratic(erratic).comparisons(tries, observed).weightsUpTo(maxWeight));
    options.stream(
        games,
        maxWeight > 1,
        () -> "; the hidden order costs " + Figures.number(games.hiddenWeight()));
    return 0;
  }

  private RandomTournament tournament(int vertices) {
    String name =
        model != null ? model.toLowerCase(Locale.ROOT) : spread == null ? NOISY : BRADLEY_TERRY;
    if (name.equals(NOISY) && spread == null) {
      return RandomTournament.noisy(vertices, flip == null ? 0.1 : flip, options.seed());
    } else if (name.equals(BRADLEY_TERRY) && flip == null) {
      return RandomTournament.bradleyTerry(vertices, spread == null ? 10 : spread, options.seed());
    }
    throw CliException.usage(
        "--model is noisy, which takes --flip, or bradley-terry, which takes --spread");
  }
}
