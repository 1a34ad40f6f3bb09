package dev.arcbreak.polish;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.StrongComponents;
import dev.arcbreak.graph.Topological;
import dev.arcbreak.graph.Workers;
import java.util.BitSet;
import java.util.function.BiPredicate;

/** The last touches to an order, on the input graph itself. None of them raises the cost. */
public final class Polish {
  private final Arcs arcs;
  private BitSet cut;

  /** Its backward arcs are the cut, unless arcs have been restored since. */
  private int[] order;

  private boolean restored;

  public Polish(Arcs arcs, int[] order) {
    this.arcs = arcs;
    this.order = order;
    cut = Orders.setOf(Orders.cutOf(arcs, order));
  }

  /** The nearest order that keeps each strong component in one stretch. It cuts no further arc. */
  public static int[] withComponentsTogether(Arcs arcs, int[] order, Workers workers) {
    StrongComponents components = StrongComponents.find(arcs, workers);
    int count = components.count();
    if (count == 1 || count == order.length) {
      return order;
    }
    int[] componentOf = components.of();
    Groups members = Groups.inOrder(count, componentOf, order);
    int[] leads = IntList.filter(order, v -> members.first(componentOf[v]) == v);
    Arcs between = arcs.where(a -> componentOf[arcs.from()[a]] != componentOf[arcs.to()[a]]);
    int[] turns =
        Topological.closestTo(
            Orders.pick(componentOf, leads), between.renumbered(count, componentOf));
    return Groups.inOrder(count, Orders.pick(Orders.ranksOf(turns), componentOf), order).item();
  }

  /** Cuts later arcs in place of earlier ones, where the test says that a cut arc may be traded. */
  public void preferLaterArcs(BiPredicate<Integer, Integer> sameWeight) {
    if (Ties.suit(arcs)) {
      order = Ties.preferLaterArcs(arcs, order(), sameWeight);
      cut = Orders.setOf(Orders.cutOf(arcs, order));
      restored = false;
    }
  }

  /**
   * Restores every cut arc that closes no cycle; returns whether it got to the end. The result is
   * the same on any number of threads.
   */
  public boolean makeMinimal(Workers workers) {
    int before = cut.cardinality();
    boolean finished = Restorer.restoreAll(arcs, cut, order(), workers);
    restored |= cut.cardinality() < before;
    return finished;
  }

  /** A new array, which differs from the first order only as far as the touches require. */
  public int[] order() {
    return restored ? orderClosestTo(order) : order.clone();
  }

  /** An order that keeps every uncut arc forward, and otherwise follows the preferred one. */
  public int[] orderClosestTo(int[] preferred) {
    return Topological.closestTo(preferred, arcs, cut);
  }
}
