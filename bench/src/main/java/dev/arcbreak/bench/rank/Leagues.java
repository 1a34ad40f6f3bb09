package dev.arcbreak.bench.rank;

import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.rank.Places;
import dev.arcbreak.rank.Results;
import dev.arcbreak.rank.Scorebook;
import dev.arcbreak.rank.Standing;
import java.util.Comparator;
import java.util.Random;
import java.util.function.BiConsumer;

/** Leagues drawn from known Bradley-Terry strengths, in which team i is truly in place i + 1. */
final class Leagues {
  /**
   * One kind of league.
   *
   * @param spread the standard deviation of the strengths
   * @param rounds how often each pair meets; 0 for random pairings
   * @param games the number of those random pairings
   */
  record Kind(int teams, double spread, int rounds, int games) {
    void play(Random random, BiConsumer<Integer, Integer> win) {
      double[] strength =
          random
              .doubles(teams)
              .map(unused -> spread * random.nextGaussian())
              .boxed()
              .sorted(Comparator.reverseOrder())
              .mapToDouble(s -> s)
              .toArray();
      BiConsumer<Integer, Integer> game =
          (one, other) -> {
            boolean won = random.nextDouble() < 1 / (1 + Math.exp(strength[other] - strength[one]));
            win.accept(won ? one : other, won ? other : one);
          };
      for (int left = games; left > 0; left--) {
        int one = random.nextInt(teams);
        game.accept(one, (one + 1 + random.nextInt(teams - 1)) % teams);
      }
      for (int round = 0; round < rounds; round++) {
        for (int one = 0; one < teams; one++) {
          for (int other = one + 1; other < teams; other++) {
            game.accept(one, other);
          }
        }
      }
    }
  }

  private Leagues() {}

  /** Prints how often the default ranges hold the true place. */
  static void printCoverage() {
    Table table = new Table("teams", "games", "spread", "leagues", "true place held", "mean range");
    cover(new Kind(8, 1, 2, 0), 150, table);
    cover(new Kind(20, 1, 2, 0), 40, table);
    cover(new Kind(20, 0.3, 2, 0), 40, table);
    cover(new Kind(20, 1, 0, 100), 40, table);
    cover(new Kind(12, 1, 20, 0), 60, table);
    cover(new Kind(50, 1, 0, 2000), 8, table);
    table.print();
  }

  private static void cover(Kind kind, int leagues, Table table) {
    double held = 0;
    double width = 0;
    int teams = 0;
    for (int seed = 0; seed < leagues; seed++) {
      Scorebook book = Results.games();
      kind.play(
          new Random(1_000_003L * seed),
          (winner, loser) -> book.win(winner.toString(), loser.toString()));
      for (Standing team : book.build().rank().standings()) {
        Places places = team.places().orElseThrow();
        int truth = Integer.parseInt(team.name()) + 1;
        held += places.best() <= truth && truth <= places.worst() ? 1 : 0;
        width += places.worst() - places.best() + 1;
        teams++;
      }
    }
    table.row(
        kind.teams(),
        kind.rounds() > 0 ? kind.rounds() + " for each pair" : kind.games() + " at random",
        Table.format("%.1f", kind.spread()),
        leagues,
        Table.format("%.1f%%", 100 * held / teams),
        Table.format("%.1f places", width / teams));
  }
}
