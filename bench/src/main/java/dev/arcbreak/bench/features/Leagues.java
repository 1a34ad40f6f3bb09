package dev.arcbreak.bench.features;

import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.rank.Places;
import dev.arcbreak.rank.Results;
import dev.arcbreak.rank.Scorebook;
import dev.arcbreak.rank.Standing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Leagues drawn from known Bradley-Terry strengths, in which team i is truly in place i + 1. */
final class Leagues {
  /**
   * One kind of league.
   *
   * @param spread the standard deviation of the strengths
   * @param rounds how often each pair meets; 0 for random pairings
   * @param games the number of those random pairings
   * @param newcomers how many of the teams play only one to six games
   */
  record Kind(int teams, double spread, int rounds, int games, int newcomers) {
    /** Returns the strengths. */
    double[] play(Random random, BiConsumer<Integer, Integer> win) {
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
      List<Integer> drawn = new ArrayList<>(IntStream.range(0, teams).boxed().toList());
      Collections.shuffle(drawn, random);
      int regulars = teams - newcomers;
      for (int left = games; left > 0; left--) {
        int one = random.nextInt(regulars);
        game.accept(drawn.get(one), drawn.get((one + 1 + random.nextInt(regulars - 1)) % regulars));
      }
      for (int one : drawn.subList(regulars, teams)) {
        random
            .ints(1 + random.nextInt(6), 0, regulars)
            .forEach(i -> game.accept(one, drawn.get(i)));
      }
      for (int round = 0; round < rounds; round++) {
        for (int one = 0; one < teams; one++) {
          for (int other = one + 1; other < teams; other++) {
            game.accept(one, other);
          }
        }
      }
      return strength;
    }
  }

  private Leagues() {}

  /** Prints how often the default ranges hold the true place. */
  static void printCoverage() {
    Table table =
        new Table(
            "teams",
            "games",
            "spread",
            "leagues",
            "true place held",
            "with few games",
            "mean range",
            "true strength held",
            "won with few games");
    cover(new Kind(8, 1, 2, 0, 0), 150, table);
    cover(new Kind(20, 1, 2, 0, 0), 40, table);
    cover(new Kind(20, 0.3, 2, 0, 0), 40, table);
    cover(new Kind(20, 1, 0, 100, 0), 100, table);
    cover(new Kind(50, 1, 0, 2000, 0), 20, table);
    cover(new Kind(30, 1, 0, 600, 10), 100, table);
    cover(new Kind(30, 0.3, 0, 600, 10), 100, table);
    table.print();
  }

  private static void cover(Kind kind, int leagues, Table table) {
    IntSummaryStatistics held = new IntSummaryStatistics();
    IntSummaryStatistics heldOfFew = new IntSummaryStatistics();
    IntSummaryStatistics strengthHeld = new IntSummaryStatistics();
    IntSummaryStatistics width = new IntSummaryStatistics();
    int wonWithFew = 0;
    for (int seed = 0; seed < leagues; seed++) {
      Scorebook book = Results.games();
      double[] strengths =
          kind.play(
              new Random(1_000_003L * seed),
              (winner, loser) -> book.win(winner.toString(), loser.toString()));
      double middle = Arrays.stream(strengths).average().orElseThrow();
      for (Standing team : book.build().rank().standings()) {
        Places places = team.places().orElseThrow();
        int truth = Integer.parseInt(team.name()) + 1;
        double strength = strengths[truth - 1] - middle;
        int hit = places.best() <= truth && truth <= places.worst() ? 1 : 0;
        held.accept(hit);
        strengthHeld.accept(places.weakest() <= strength && strength <= places.strongest() ? 1 : 0);
        width.accept(places.worst() - places.best() + 1);
        if (team.hasFewGames()) {
          heldOfFew.accept(hit);
          wonWithFew += team.place() == 1 ? 1 : 0;
        }
      }
    }
    table.row(
        kind.teams() + (kind.newcomers() > 0 ? ", " + kind.newcomers() + " of them new" : ""),
        kind.rounds() > 0 ? kind.rounds() + " for each pair" : kind.games() + " at random",
        Table.format("%.1f", kind.spread()),
        leagues,
        percent(held),
        percent(heldOfFew),
        Table.format("%.1f places", width.getAverage()),
        percent(strengthHeld),
        wonWithFew);
  }

  private static String percent(IntSummaryStatistics hits) {
    return hits.getCount() == 0 ? "" : Table.format("%.1f%%", 100 * hits.getAverage());
  }
}
