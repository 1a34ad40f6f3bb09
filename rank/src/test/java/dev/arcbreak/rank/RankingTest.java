package dev.arcbreak.rank;

import static dev.arcbreak.rank.Inputs.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.Solver;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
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

  private static Ranker byUpsets(Solver solver) {
    return Ranker.of(solver).by(Ranker.By.UPSETS).resamples(0);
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

  /** The sum of the differences in strength over the pairs that have the weaker item above. */
  private static double disagreement(Ranking ranking, List<Integer> order) {
    double sum = 0;
    for (int upper = 0; upper < order.size(); upper++) {
      for (int lower : order.subList(upper, order.size())) {
        sum +=
            Math.max(
                0,
                ranking.standingOf(lower).strength()
                    - ranking.standingOf(order.get(upper)).strength());
      }
    }
    return sum;
  }

  private static List<Integer> orderOf(Ranking ranking) {
    return IntStream.of(ranking.solution().order()).boxed().toList();
  }

  @Test
  void choosesTheOptimalOrderNearestToTheStrengthsAndKnowsAllOthers() {
    Random random = new Random(1);
    Ranker ranker = Ranker.of(Arcbreak.solver()).resamples(0).equalOrders(720);
    for (int trial = 0; trial < 100; trial++) {
      Results results = randomGames(random, 6, 1 + random.nextInt(16), 1 + trial % 3);
      Ranking ranking = ranker.rank(results);
      List<List<Integer>> all = orders(IntStream.range(0, results.names().size()).boxed().toList());
      long least = all.stream().mapToLong(o -> cost(results.graph(), o)).min().orElseThrow();
      List<List<Integer>> best =
          all.stream().filter(o -> cost(results.graph(), o) == least).toList();

      assertThat(ranking.solution().isOptimal()).isTrue();
      assertThat(orderOf(ranking)).isIn(best);
      assertThat(disagreement(ranking, orderOf(ranking)))
          .isCloseTo(
              best.stream().mapToDouble(o -> disagreement(ranking, o)).min().orElseThrow(),
              within(1e-5));
      assertThat(ranking.allListed()).isTrue();
      assertThat(ranking.equalOrders().get(0)).isEqualTo(ranking.standings());
      assertThat(ranking.equalOrders().stream().map(RankingTest::names))
          .containsExactlyInAnyOrderElementsOf(
              best.stream().map(o -> o.stream().map(results.names()::get).toList()).toList());
      assertThat(names(ranking.otherWinners()))
          .containsExactlyInAnyOrderElementsOf(
              best.stream()
                  .map(o -> o.get(0))
                  .distinct()
                  .filter(i -> i != ranking.solution().order()[0])
                  .map(results.names()::get)
                  .toList());
    }
  }

  @Test
  void everySeedEndsInOneOrderAndListedOrdersAreAsGood() {
    Results results = randomGames(new Random(5), 26, 70, 1);
    Ranking first =
        Ranker.of(Arcbreak.solver().effort(0.05)).resamples(0).equalOrders(40).rank(results);
    assertThat(orderOf(byUpsets(Arcbreak.solver().effort(0.05).seed(9)).rank(results)))
        .isEqualTo(orderOf(first));
    assertThat(first.equalOrders()).hasSize(40).doesNotHaveDuplicates();
    for (List<Standing> other : first.equalOrders()) {
      List<Integer> order = names(other).stream().map(results.names()::indexOf).toList();
      assertThat(cost(results.graph(), order)).isEqualTo(first.solution().weight().longValue());
      assertThat(disagreement(first, order))
          .isGreaterThan(disagreement(first, orderOf(first)) - 1e-5);
    }
  }

  @Test
  void provesTwentyItems() {
    Random random = new Random(2);
    for (int heaviest : new int[] {1, 1000, 1_000_000_000}) {
      assertThat(
              byUpsets(Arcbreak.solver())
                  .rank(randomGames(random, 20, 900, heaviest))
                  .solution()
                  .isOptimal())
          .isTrue();
    }
  }

  @Test
  void breakingTiesAmongManyCostsNothingAndItsOtherWinnersAreReal() {
    Random random = new Random(3);
    for (int trial = 0; trial < 6; trial++) {
      Results results = randomGames(random, 24, 30 + 10 * trial, 1 + trial % 2);
      Solution found = Arcbreak.solver().effort(0.02).solve(results.graph());
      Ranking ranking = byUpsets(Arcbreak.solver().effort(0.02)).rank(results);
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
    IntStream.range(1, 22).forEach(i -> book.win("Zoe", "loser" + i));
    Ranking ranking = byUpsets(Arcbreak.solver()).rank(book.build());
    assertThat(names(ranking.standings())).startsWith("Zoe", "Abe").endsWith("loser0");
    assertThat(names(ranking.otherWinners())).containsExactly("Abe");
  }

  @Test
  void strengthsExplainEachItemsWins() {
    Results results = randomGames(new Random(4), 16, 500, 1);
    Ranking ranking = byUpsets(Arcbreak.solver().effort(0)).rank(results);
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
