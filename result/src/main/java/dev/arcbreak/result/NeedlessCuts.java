package dev.arcbreak.result;

import dev.arcbreak.Digraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * Tests every cut arc for a forward path from its head back to its tail. Vertices are known by
 * their place in the order.
 *
 * <p>The order is halved again and again, and each cut arc belongs to the first halving that
 * separates its ends. The arcs of one halving get a search each, from both ends. Whenever these
 * have cost as much as a sweep over their stretch, 64 places at which searches met become pivots.
 * One sweep then settles every arc whose head leads to a pivot that leads to its tail.
 */
final class NeedlessCuts {
  private static final int NONE = -1;
  private static final int PIVOTS = Long.SIZE;

  private final Digraph graph;
  private final int[] place;
  private final Neighbours later;
  private final Neighbours earlier;

  /** Each search marks with its own number: positive from the head, negative from the tail. */
  private final int[] mark;

  private final int[][] queues;

  /** For each place, a bit for every pivot that it leads to, and for every one that leads to it. */
  private final long[] toPivots;

  private final long[] fromPivots;
  private final int[] pivots = new int[PIVOTS];
  private int searches;
  private long searchWork;

  NeedlessCuts(Digraph graph, int[] place) {
    this.graph = graph;
    this.place = place;
    IntPredicate forward = arc -> tail(arc) < head(arc);
    later = Neighbours.of(graph, forward, this::tail, this::head);
    earlier = Neighbours.of(graph, forward, this::head, this::tail);
    mark = new int[place.length];
    queues = new int[2][place.length];
    toPivots = new long[place.length];
    fromPivots = new long[place.length];
  }

  private int tail(int arc) {
    return place[graph.from(arc)];
  }

  private int head(int arc) {
    return place[graph.to(arc)];
  }

  /** A cut arc that would close no cycle, or -1. */
  int first(BitSet cut) {
    long[] byHalving =
        cut.stream()
            .filter(arc -> head(arc) != tail(arc))
            .mapToLong(arc -> (long) middleOf(arc) << Integer.SIZE | arc)
            .sorted()
            .toArray();
    SplittableRandom random = new SplittableRandom(0);
    int needless = NONE;
    for (int first = 0, end = 0; first < byHalving.length && needless == NONE; first = end) {
      while (end < byHalving.length
          && byHalving[end] >> Integer.SIZE == byHalving[first] >> Integer.SIZE) {
        end++;
      }
      // Shuffled, since arcs that are neighbours in the input would give much the same pivots.
      int[] arcs = new int[end - first];
      for (int i = 0; i < arcs.length; i++) {
        int other = random.nextInt(i + 1);
        arcs[i] = arcs[other];
        arcs[other] = (int) byHalving[first + i];
      }
      needless = firstOfHalving(arcs);
    }
    return needless;
  }

  /** The roundest place in binary that lies after the arc's head, up to its tail. */
  private int middleOf(int arc) {
    return tail(arc) & -Integer.highestOneBit(head(arc) ^ tail(arc));
  }

  private int firstOfHalving(int[] arcs) {
    int low = head(arcs[0]);
    int high = tail(arcs[0]);
    for (int arc : arcs) {
      low = Math.min(low, head(arc));
      high = Math.max(high, tail(arc));
    }
    long sweepWork = (long) later.start()[high] - later.start()[low] + high - low;
    int open = arcs.length;
    while (open > 0) {
      int found = 0;
      searchWork = 0;
      while (open > 0 && searchWork < sweepWork / 2 + open) {
        int arc = arcs[--open];
        int meeting = search(head(arc), tail(arc));
        if (meeting == NONE) {
          return arc;
        }
        pivots[found++ % PIVOTS] = meeting;
      }
      if (open > 0) {
        // A head settles at least its own arc, so no sweep is wasted on few pivots.
        for (int i = found; i < PIVOTS; i++) {
          pivots[i] = head(arcs[i % open]);
        }
        sweep(low, high);
        open = dropSettled(arcs, open);
      }
    }
    return NONE;
  }

  /** A place on a path from one place to a later one, or -1 if there is no path. */
  private int search(int low, int high) {
    searches++;
    int[] done = {0, 0};
    int[] size = {1, 1};
    long[] spent = {0, 0};
    queues[0][0] = low;
    queues[1][0] = high;
    mark[low] = searches;
    mark[high] = -searches;
    while (done[0] < size[0] && done[1] < size[1]) {
      long ahead = spent[0] + degree(later, queues[0][done[0]]);
      long behind = spent[1] + degree(earlier, queues[1][done[1]]);
      int side = ahead <= behind ? 0 : 1;
      spent[side] = Math.min(ahead, behind);
      Neighbours next = side == 0 ? later : earlier;
      int own = side == 0 ? searches : -searches;
      int vertex = queues[side][done[side]++];
      searchWork += 1 + degree(next, vertex);
      for (int slot = next.start()[vertex]; slot < next.start()[vertex + 1]; slot++) {
        int other = next.list()[slot];
        if (other < low || other > high) {
          continue;
        }
        if (mark[other] == -own) {
          return other;
        } else if (mark[other] != own) {
          mark[other] = own;
          queues[side][size[side]++] = other;
        }
      }
    }
    return NONE;
  }

  private static int degree(Neighbours neighbours, int vertex) {
    return neighbours.start()[vertex + 1] - neighbours.start()[vertex];
  }

  /** Spreads the pivots' bits both ways over the places from low to high. */
  private void sweep(int low, int high) {
    Arrays.fill(toPivots, low, high + 1, 0);
    Arrays.fill(fromPivots, low, high + 1, 0);
    for (int bit = 0; bit < PIVOTS; bit++) {
      toPivots[pivots[bit]] |= 1L << bit;
      fromPivots[pivots[bit]] |= 1L << bit;
    }
    for (int step = 0; step < high - low; step++) {
      spread(fromPivots, later, low + step);
      spread(toPivots, earlier, high - step);
    }
  }

  private static void spread(long[] bits, Neighbours next, int vertex) {
    long own = bits[vertex];
    for (int slot = next.start()[vertex]; own != 0 && slot < next.start()[vertex + 1]; slot++) {
      bits[next.list()[slot]] |= own;
    }
  }

  /** Moves the arcs that are still open to the front, and counts them. */
  private int dropSettled(int[] arcs, int count) {
    int open = 0;
    for (int i = 0; i < count; i++) {
      if ((toPivots[head(arcs[i])] & fromPivots[tail(arcs[i])]) == 0) {
        arcs[open++] = arcs[i];
      }
    }
    return open;
  }
}
