package dev.arcbreak.polish;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Topological;
import java.util.Arrays;
import java.util.BitSet;

/**
 * An acyclic set of arcs that takes in more, by the two-way search of Haeupler, Kavitha, Mathew,
 * Sen and Tarjan. Each vertex has a height, every arc of the set climbs, and only the vertices that
 * a search has passed get new heights.
 */
final class GrowingOrder {
  private static final int SPACING_BITS = 32;

  private final Arcs arcs;
  private final BitSet absent = new BitSet();
  private final long[] height;
  private final byte[] seenBy;
  private final Front ahead;
  private final Front behind;

  /** Begins with the forward arcs, which must also point forward between the given places. */
  GrowingOrder(MovableOrder order, int[] placeOf) {
    arcs = order.arcs();
    Arrays.stream(Orders.backwardArcs(arcs, order.rank())).forEach(absent::set);
    height = new long[placeOf.length];
    spreadOut(placeOf);
    seenBy = new byte[placeOf.length];
    ahead = new Front(order.out(), 1);
    behind = new Front(order.in(), -1);
  }

  private void spreadOut(int[] placeOf) {
    Arrays.setAll(height, v -> (long) placeOf[v] << SPACING_BITS);
  }

  /** An order in which the set's arcs point forward, and which otherwise follows the given one. */
  int[] closestTo(int[] preferred) {
    IntList present = new IntList();
    for (int arc = absent.nextClearBit(0); arc < arcs.count(); arc = absent.nextClearBit(arc + 1)) {
      present.add(arc);
    }
    return Topological.closestTo(preferred, arcs.select(present.toArray()));
  }

  /** Adds an arc that is no loop, unless it would close a cycle. */
  void addIfAcyclic(int arc) {
    int tail = arcs.from()[arc];
    int head = arcs.to()[arc];
    while (height[tail] >= height[head]) {
      ahead.begin(head);
      behind.begin(tail);
      boolean met = false;
      while (!met && ahead.next() <= -behind.next()) {
        met = ahead.workAfterNext() <= behind.workAfterNext() ? ahead.pass() : behind.pass();
      }
      boolean moved = !met && swapFronts(height[head], height[tail]);
      ahead.clear();
      behind.clear();
      if (met) {
        return;
      } else if (!moved) {
        spreadOut(Orders.ranksOf(closestTo(Orders.identity(height.length))));
      }
    }
    absent.clear(arc);
  }

  /** Moves what each front has passed beyond a middle height; returns whether there was room. */
  private boolean swapFronts(long lowest, long highest) {
    long low = Math.max(lowest, -behind.next());
    long high = Math.min(highest, ahead.next());
    long middle = low + (high - low) / 2;
    long above = ahead.stepBeyond(middle);
    long below = behind.stepBeyond(-middle);
    if (above == 0 || below == 0) {
      return false;
    }
    ahead.moveBeyond(middle, above);
    behind.moveBeyond(-middle, below);
    return true;
  }

  /** One side of the search. It sees heights with its own sign, so that it always climbs. */
  private final class Front {
    private static final long BEYOND_ALL = Long.MAX_VALUE / 2;

    private final Adjacency adjacency;
    private final int sign;
    private final VertexHeap waiting = new VertexHeap();
    private final IntList reached = new IntList();

    /** In the order of their heights. */
    private final IntList passed = new IntList();

    private int moving;
    private long work;

    Front(Adjacency adjacency, int sign) {
      this.adjacency = adjacency;
      this.sign = sign;
    }

    void begin(int vertex) {
      work = 0;
      reach(vertex);
    }

    private void reach(int vertex) {
      seenBy[vertex] = (byte) sign;
      reached.add(vertex);
      waiting.add(vertex, sign * height[vertex]);
    }

    long next() {
      return waiting.isEmpty() ? BEYOND_ALL : waiting.leastKey();
    }

    long workAfterNext() {
      return work + adjacency.degree(waiting.least());
    }

    /** Follows the arcs of the next vertex; returns whether one meets the other front. */
    boolean pass() {
      work = workAfterNext() + 1;
      int v = waiting.removeLeast();
      passed.add(v);
      for (int slot = adjacency.start()[v]; slot < adjacency.start()[v + 1]; slot++) {
        int u = adjacency.neighbour()[slot];
        if (seenBy[u] != sign && !absent.get(adjacency.arc()[slot])) {
          if (seenBy[u] != 0) {
            return true;
          }
          reach(u);
        }
      }
      return false;
    }

    /** The spacing at which the vertices up to the middle fit between it and the next one. */
    long stepBeyond(long middle) {
      moving = 0;
      while (moving < passed.size() && sign * height[passed.get(moving)] <= middle) {
        moving++;
      }
      long limit = moving < passed.size() ? sign * height[passed.get(moving)] : next();
      return moving == 0 ? 1 : Math.min(limit - middle, 1L << SPACING_BITS) / (moving + 1);
    }

    void moveBeyond(long middle, long step) {
      for (int i = 0; i < moving; i++) {
        height[passed.get(i)] = sign * (middle + (i + 1) * step);
      }
    }

    void clear() {
      for (int i = 0; i < reached.size(); i++) {
        seenBy[reached.get(i)] = 0;
      }
      reached.clear();
      passed.clear();
      waiting.clear();
    }
  }
}
