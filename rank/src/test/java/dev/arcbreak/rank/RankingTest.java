package dev.arcbreak.rank;

import static dev.arcbreak.rank.Inputs.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RankingTest {
  private static Results randomGames(Random random, int items, int games, int heaviest) {
    Scorebook book = Results.games();
    for (int game = 0; game < games; game++) {
      int winner = random.nextInt(items);
      int loser = (winner + 1 + random.nextInt(items - 1)) % items;
      book.win("t" + winner, "t" + loser, BigDecimal.valueOf(1 + random.nextInt(heaviest)));
    }
    return book.build();
  }

  private static List<String> names(List<Standing> standings) {
    return standings.stream().map(Standing::name).toList();
  }

  /** All orders of the items, in the order of a dictionary whose alphabet is the given list. */
  private static List<List<Integer>> orders(List<Integer> items) {
    List<List<Integer>> all = new ArrayList<>();
    for (int first : items) {
      for (List<Integer> rest : orders(items.stream().filter(item -> item != first).toList())) {
        all.add(new ArrayList<>(List.of(first)));
        all.get(all.size() - 1).addAll(rest);
      }
    }
    return items.isEmpty() ? List.of(List.of()) : all;
  }

  private static long cost(Digraph graph, List<Integer> order) {
    return IntStream.range(0, graph.arcCount())
        .filter(arc -> order.indexOf(graph.from(arc)) > order.indexOf(graph.to(arc)))
        .mapToLong(arc -> graph.weight(arc).longValueExact())
        .sum();
  }

  @Test
  void choosesTheStrongestOfAllOptimalOrdersAndKnowsEveryWinner() {
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      Results results = randomGames(random, 6, 1 + random.nextInt(16), 1 + trial % 3);
      Ranking ranking = results.rank();
      List<List<Integer>> all =
          orders(
              IntStream.range(0, results.names().size())
                  .boxed()
                  .sorted(Comparator.comparingDouble(i -> 0 - ranking.standingOf(i).strength()))
                  .toList());
      long least = all.stream().mapToLong(o -> cost(results.graph(), o)).min().orElseThrow();
      List<List<Integer>> best =
          all.stream().filter(o -> cost(results.graph(), o) == least).toList();

      assertThat(ranking.solution().isOptimal()).isTrue();
      assertThat(IntStream.of(ranking.solution().order()).boxed().toList()).isEqualTo(best.get(0));
      assertThat(names(ranking.otherWinners()))
          .isEqualTo(
              best.stream().map(o -> results.names().get(o.get(0))).distinct().skip(1).toList());
    }
  }

  @Test
  void provesTwentyItems() {
    Random random = new Random(2);
    for (int heaviest : new int[] {1, 1000, 1_000_000_000}) {
      assertThat(randomGames(random, 20, 900, heaviest).rank().solution().isOptimal()).isTrue();
    }
  }

  @Test
  void breakingTiesAmongManyCostsNothingAndItsOtherWinnersAreReal() {
    Random random = new Random(3);
    for (int trial = 0; trial < 20; trial++) {
      Results results = randomGames(random, 60, 70 + 10 * trial, 1 + trial % 2);
      Solution found = Arcbreak.solver().effort(0.02).solve(results.graph());
      Ranking ranking = Ranking.of(results, graph -> found);
      assertThat(ranking.solution().weight()).isLessThanOrEqualTo(found.weight());
      assertThat(ranking.solution().isMinimal()).isTrue();
      for (Standing rival : ranking.otherWinners()) {
        assertThat(leastCostLedBy(results, rival)).isLessThanOrEqualTo(found.weight());
      }
    }
  }

  /** A lower bound, since leading loses every defeat and leaves the others to be ordered. */
  private static BigDecimal leastCostLedBy(Results results, Standing leader) {
    Digraph graph = results.graph();
    int item = results.names().indexOf(leader.name());
    Digraph.Builder others = Digraph.builder();
    BigDecimal defeats = BigDecimal.ZERO;
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      if (graph.to(arc) == item) {
        defeats = defeats.add(graph.weight(arc));
      } else {
        others.addArc(graph.from(arc), graph.to(arc), graph.weight(arc));
      }
    }
    return defeats.add(Arcbreak.solver().effort(0.02).solve(others.build()).lowerBound());
  }

  @Test
  void prefersStrengthToTheAlphabetAndTheFileAmongMany() {
    Scorebook book = Results.games().win("Abe", "loser0");
    IntStream.range(1, 40).forEach(i -> book.win("Zoe", "loser" + i));
    Ranking ranking = book.build().rank();
    assertThat(names(ranking.standings())).startsWith("Zoe", "Abe").endsWith("loser0");
    assertThat(names(ranking.otherWinners())).containsExactly("Abe");
  }

  @Test
  void strengthsExplainEachItemsWins() {
    Results results = randomGames(new Random(4), 30, 100, 1);
    Ranking ranking = Ranking.of(results, Arcbreak.solver().effort(0)::solve);
    Digraph graph = results.graph();
    double[] surplus = new double[graph.vertexCount()];
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      double lead =
          ranking.standingOf(graph.from(arc)).strength()
              - ranking.standingOf(graph.to(arc)).strength();
      surplus[graph.from(arc)] += 1 / (1 + Math.exp(lead));
      surplus[graph.to(arc)] -= 1 / (1 + Math.exp(lead));
    }
    for (int item = 0; item < surplus.length; item++) {
      double overImaginary = 1 - 2 / (1 + Math.exp(-ranking.standingOf(item).strength()));
      assertThat(surplus[item] + overImaginary).isCloseTo(0, within(1e-4));
    }
  }

  @Test
  void listsRecordsAndUpsets() throws IOException {
    Ranking games = read("a 1-0 b / a 2-0 b / b 1-0 a / b 1-1 c / b 3-0 c").rank();
    assertThat(games.standings()).hasToString("[1. a 2-0-1, 2. b 2-1-2, 3. c 0-1-1]");
    assertThat(games.upsets()).hasToString("[b over a]");
    Ranking ballots = read("3: a > b > c / 2: b > c > a / 2: c > a > b").rank();
    assertThat(ballots.upsets()).hasToString("[c over a]");
  }
}
