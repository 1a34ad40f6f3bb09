package dev.arcbreak.search;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.StrongComponents;
import dev.arcbreak.tuning.Work;

/**
 * Combines two orders into one that costs no more than either. Without the arcs that both cut, the
 * graph falls into strong components, and each of those takes the order that serves it better.
 */
public final class Crossover {
  private Crossover() {}

  /** About what one call costs. */
  static long work(Arcs arcs) {
    return (long) Work.VERTEX * (2L * arcs.vertexCount() + arcs.count());
  }

  /** Ties go to the first order. */
  public static int[] of(Arcs arcs, int[] first, int[] second) {
    int[] firstRank = Orders.ranksOf(first);
    int[] secondRank = Orders.ranksOf(second);
    int[] from = arcs.from();
    int[] to = arcs.to();
    Arcs rest =
        arcs.where(
            a -> firstRank[from[a]] < firstRank[to[a]] || secondRank[from[a]] < secondRank[to[a]]);
    StrongComponents pieces = StrongComponents.find(rest);
    int[] pieceOf = pieces.of();
    long[] gainOfSecond = new long[pieces.count()];
    for (int arc = 0; arc < rest.count(); arc++) {
      int tail = rest.from()[arc];
      int head = rest.to()[arc];
      if (pieceOf[tail] == pieceOf[head]) {
        gainOfSecond[pieceOf[tail]] +=
            (firstRank[tail] > firstRank[head] ? rest.weight(arc) : 0)
                - (secondRank[tail] > secondRank[head] ? rest.weight(arc) : 0);
      }
    }
    int[] next = Groups.of(pieces.count(), pieceOf).start();
    int[] child = new int[first.length];
    for (int i = 0; i < child.length; i++) {
      if (gainOfSecond[pieceOf[first[i]]] <= 0) {
        child[next[pieceOf[first[i]]]++] = first[i];
      }
      if (gainOfSecond[pieceOf[second[i]]] > 0) {
        child[next[pieceOf[second[i]]]++] = second[i];
      }
    }
    return child;
  }
}
