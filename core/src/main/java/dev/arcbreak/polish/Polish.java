package dev.arcbreak.polish;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Topological;
import dev.arcbreak.graph.Workers;

/** The last touches to an order, on the input graph itself. None of them raises the cost. */
public final class Polish {
  private final MovableOrder order;

  /** Tells whether a cut arc may be traded for another at no cost. */
  public interface SameWeight {
    boolean test(int cutArc, int otherArc);
  }

  public Polish(Arcs arcs, int[] order) {
    this.order = new MovableOrder(arcs, order);
  }

  /** Where it costs nothing, cuts later arcs in place of earlier ones. */
  public void preferLaterArcs(SameWeight sameWeight) {
    Ties.preferLaterArcs(order, sameWeight);
  }

  /** Restores every cut arc that closes no cycle; returns whether it got to the end. */
  public boolean makeMinimal(Workers workers) {
    return Restorer.restoreAll(order, workers);
  }

  public int[] order() {
    return order.order();
  }

  /** An order that keeps every forward arc forward, and otherwise follows the preferred one. */
  public int[] orderClosestTo(int[] preferred) {
    IntList forward = new IntList();
    for (int arc = 0; arc < order.arcs().count(); arc++) {
      if (!order.isCut(arc)) {
        forward.add(arc);
      }
    }
    return Topological.closestTo(preferred, order.arcs().select(forward.toArray()));
  }
}
