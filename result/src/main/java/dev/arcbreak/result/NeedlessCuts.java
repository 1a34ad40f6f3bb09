package dev.arcbreak.result;

import dev.arcbreak.Digraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Tests every cut arc for a forward path from its head back to its tail.
 *
 * <p>Vertices are known by their place in the order. A search runs from both ends and only between
 * them. Where searches would cost more than sweeping the graph, 64 arcs share one sweep instead, so
 * the time is at most the cut times the graph over 64.
 */
final class NeedlessCuts {
  private static final int BATCH = Long.SIZE;

  private final Digraph graph;
  private final int[] place;
  private final Neighbours later;
  private final Neighbours earlier;

  /** Each search marks with its own number: positive from the head, negative from the tail. */
  private final int[] mark;

  private final int[][] queues;
  private final long[] reached;
  private int search;

  private enum Outcome {
    PATH,
    NO_PATH,
    TOO_COSTLY
  }

  NeedlessCuts(Digraph graph, int[] place) {
    this.graph = graph;
    this.place = place;
    IntPredicate forward = arc -> tail(arc) < head(arc);
    later = Neighbours.of(graph, forward, this::tail, this::head);
    earlier = Neighbours.of(graph, forward, this::head, this::tail);
    mark = new int[place.length];
    queues = new int[2][place.length];
    reached = new long[place.length];
  }

  private int tail(int arc) {
    return place[graph.from(arc)];
  }

  private int head(int arc) {
    return place[graph.to(arc)];
  }

  /** A cut arc that would close no cycle, or -1. */
  int first(BitSet cut) {
    long[] costly = new long[cut.cardinality()];
    int count = 0;
    for (int arc = cut.nextSetBit(0); arc >= 0; arc = cut.nextSetBit(arc + 1)) {
      Outcome outcome = head(arc) == tail(arc) ? Outcome.PATH : search(head(arc), tail(arc));
      if (outcome == Outcome.NO_PATH) {
        return arc;
      } else if (outcome == Outcome.TOO_COSTLY) {
        costly[count++] = (long) head(arc) << 32 | arc;
      }
    }
    Arrays.sort(costly, 0, count);
    for (int i = 0; i < count; i += BATCH) {
      int needless = sweep(Arrays.copyOfRange(costly, i, Math.min(count, i + BATCH)));
      if (needless >= 0) {
        return needless;
      }
    }
    return -1;
  }

  private Outcome search(int low, int high) {
    search++;
    long allowance = BATCH + (long) (later.start()[high] - later.start()[low] + high - low) / BATCH;
    int[] done = {0, 0};
    int[] size = {1, 1};
    long[] spent = {0, 0};
    queues[0][0] = low;
    queues[1][0] = high;
    mark[low] = search;
    mark[high] = -search;
    while (done[0] < size[0] && done[1] < size[1]) {
      long ahead = spent[0] + degree(later, queues[0][done[0]]);
      long behind = spent[1] + degree(earlier, queues[1][done[1]]);
      int side = ahead <= behind ? 0 : 1;
      spent[side] = Math.min(ahead, behind);
      if (spent[side] > allowance) {
        return Outcome.TOO_COSTLY;
      }
      Neighbours next = side == 0 ? later : earlier;
      int own = side == 0 ? search : -search;
      int vertex = queues[side][done[side]++];
      for (int slot = next.start()[vertex]; slot < next.start()[vertex + 1]; slot++) {
        int other = next.list()[slot];
        if (other < low || other > high) {
          continue;
        }
        if (mark[other] == -own) {
          return Outcome.PATH;
        } else if (mark[other] != own) {
          mark[other] = own;
          queues[side][size[side]++] = other;
        }
      }
    }
    return Outcome.NO_PATH;
  }

  private static int degree(Neighbours neighbours, int vertex) {
    return neighbours.start()[vertex + 1] - neighbours.start()[vertex];
  }

  /** Spreads one bit from each arc's head along the order. An entry is the head, then the arc. */
  private int sweep(long[] batch) {
    int low = head((int) batch[0]);
    int high = low;
    for (long entry : batch) {
      high = Math.max(high, tail((int) entry));
    }
    Arrays.fill(reached, low, high + 1, 0);
    for (int bit = 0; bit < batch.length; bit++) {
      reached[head((int) batch[bit])] |= 1L << bit;
    }
    int[] start = later.start();
    int[] list = later.list();
    for (int vertex = low; vertex < high; vertex++) {
      long bits = reached[vertex];
      for (int slot = start[vertex]; bits != 0 && slot < start[vertex + 1]; slot++) {
        reached[list[slot]] |= bits;
      }
    }
    for (int bit = 0; bit < batch.length; bit++) {
      if ((reached[tail((int) batch[bit])] >>> bit & 1) == 0) {
        return (int) batch[bit];
      }
    }
    return -1;
  }
}
