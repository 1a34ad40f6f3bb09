package dev.arcbreak.rank.order;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.Digraph;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import org.junit.jupiter.api.Test;

/** The searches for many items, against the subset method on few. */
class OrderSearchTest {
  private static HeadToHead games(Rng random, int items, int games) {
    Digraph.Builder graph = Digraph.builder().ensureVertices(items);
    for (int game = 0; game < games; game++) {
      graph.addArc(random.nextInt(items), random.nextInt(items));
    }
    return HeadToHead.of(graph.build(), arc -> 1);
  }

  private static Merits merits(HeadToHead pairs, double games) {
    BradleyTerry.Model model = new BradleyTerry.Model(games, new double[pairs.itemCount()]);
    return Merits.from(
        BradleyTerry.fit(pairs, model, () -> false).strength(), Orders.identity(pairs.itemCount()));
  }

  @Test
  void insertionFindsTheBestOfTheEqualOrders() {
    Rng random = new Rng(1);
    for (int trial = 0; trial < 30; trial++) {
      HeadToHead pairs = games(random, 12, 10 + 2 * trial);
      Merits merits = merits(pairs, 10 + 2 * trial);
      int[] start = Orders.identity(12);
      int[] best = new SubsetOrders(pairs, merits, start).best();
      int[] found = new InsertionSearch(pairs, merits, start, () -> false).run(500_000, random);
      assertThat(pairs.costOf(found)).isEqualTo(pairs.costOf(best));
      assertThat(merits.disagreementOf(found)).isEqualTo(merits.disagreementOf(best));
    }
  }

  @Test
  void straighteningCostsNothingAndDisagreesLess() {
    Rng random = new Rng(2);
    for (int trial = 0; trial < 30; trial++) {
      HeadToHead pairs = games(random, 200, 100 + 20 * trial);
      Merits merits = merits(pairs, 100 + 20 * trial);
      int[] start = Orders.identity(200);
      int[] order = Straightener.straighten(pairs, merits, start);
      assertThat(pairs.costOf(order)).isLessThanOrEqualTo(pairs.costOf(start));
      assertThat(merits.disagreementOf(order)).isLessThan(merits.disagreementOf(start));
    }
  }

  @Test
  void freeMovesReachEveryOrderWithoutUpsets() {
    Digraph twoChains =
        Digraph.builder().addArc(0, 1).addArc(1, 2).addArc(3, 4).addArc(4, 5).build();
    Plateau plateau = new Plateau(HeadToHead.of(twoChains, arc -> 1), 100, () -> false);
    assertThat(plateau.explore(Orders.identity(6))).hasSize(20);
  }
}
