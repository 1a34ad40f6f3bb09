package dev.arcbreak.dense;

import dev.arcbreak.graph.Orders;

/** An order with its exact cost, changed by moving one vertex at a time. */
final class Arrangement {
  /** A patience that no scan exhausts, since all weights together are lighter. */
  static final long EXHAUSTIVE = 1L << 62;

  /** The work of a scan beyond its length: mostly mispredicted branches. */
  private static final int SCAN_OVERHEAD = 25;

  /** With more vertices than this, the matrix outgrows a core's cache. */
  private static final int MOST_CACHED = 512;

  private static final int LONGS_PER_CACHE_LINE = 8;

  private final Margins margins;
  private final int[] order;
  private final int[] rank;
  private long cost;

  /** How many places the latest scan has passed. */
  private int scanned;

  /** Written only so that the compiler keeps the reads of {@link #fetch}. */
  @SuppressWarnings("UnusedVariable")
  private long fetched;

  Arrangement(Margins margins, int[] order, long cost) {
    this.margins = margins;
    this.order = order.clone();
    this.rank = Orders.ranksOf(order);
    this.cost = cost;
  }

  Arrangement copy() {
    return new Arrangement(margins, order, cost);
  }

  void copyFrom(Arrangement other) {
    System.arraycopy(other.order, 0, order, 0, order.length);
    System.arraycopy(other.rank, 0, rank, 0, rank.length);
    cost = other.cost;
  }

  long cost() {
    return cost;
  }

  int size() {
    return order.length;
  }

  int vertexAt(int place) {
    return order[place];
  }

  int placeOf(int vertex) {
    return rank[vertex];
  }

  int[] toArray() {
    return order.clone();
  }

  /** Spearman's footrule: how far the vertices stand from their places in the other order. */
  long distanceTo(Arrangement other) {
    int distance = 0;
    for (int v = 0; v < rank.length; v++) {
      distance += Math.abs(rank[v] - other.rank[v]);
    }
    return distance;
  }

  /** Moves the vertex to an earlier place, whatever that costs, and returns the work done. */
  int pullForward(int vertex, int place) {
    long[] row = margins.rows()[vertex];
    int from = rank[vertex];
    long gain = 0;
    for (int i = from - 1; i >= place; i--) {
      gain += row[order[i]];
    }
    return move(vertex, place, gain);
  }

  /** Moves the vertex to its best place if that gains, and returns the work done. */
  int improve(int vertex, long patience) {
    int work = moveToBest(vertex, patience, margins.noNoise(), 0);
    return work + SCAN_OVERHEAD + scanned / 2;
  }

  /**
   * Moves the vertex to the place where gain plus noise is greatest, and returns the work done.
   * Gumbel noise of scale T draws each place with odds exp(gain / T), with no exponential to take.
   */
  int shake(int vertex, long patience, long[] noise, int offset) {
    int work = moveToBest(vertex, patience, noise, offset);
    return work + 2 * SCAN_OVERHEAD + scanned * 2 / 3;
  }

  /** The scan of each side ends once it has lost more than {@code patience}. */
  private int moveToBest(int vertex, long patience, long[] noise, int offset) {
    long[] row = margins.rows()[vertex];
    int work = fetch(row);
    int[] order = this.order;
    int from = rank[vertex];
    int bestPlace = from;
    long bestScore = noise[offset + from];
    long gain = 0;
    int left = from - 1;
    for (; left >= 0; left--) {
      gain += row[order[left]];
      long score = gain + noise[offset + left];
      if (score > bestScore) {
        bestScore = score;
        bestPlace = left;
      } else if (gain < -patience) {
        break;
      }
    }
    gain = 0;
    int right = from + 1;
    for (; right < order.length; right++) {
      gain -= row[order[right]];
      long score = gain + noise[offset + right];
      if (score > bestScore) {
        bestScore = score;
        bestPlace = right;
      } else if (gain < -patience) {
        break;
      }
    }
    long bestGain = bestScore - noise[offset + bestPlace];
    scanned = right - left;
    return work + move(vertex, bestPlace, bestGain);
  }

  /** Reads a long row in sequence, which memory serves far faster than the scan's leaps. */
  private int fetch(long[] row) {
    if (row.length <= MOST_CACHED) {
      return 0;
    }
    long sum = 0;
    for (int i = 0; i < row.length; i += LONGS_PER_CACHE_LINE) {
      sum += row[i];
    }
    fetched = sum;
    return row.length / 2;
  }

  private int move(int vertex, int to, long gain) {
    int from = rank[vertex];
    if (from == to) {
      return 1;
    }
    int step = to < from ? -1 : 1;
    for (int i = from; i != to; i += step) {
      int passed = order[i + step];
      order[i] = passed;
      rank[passed] = i;
    }
    order[to] = vertex;
    rank[vertex] = to;
    cost -= gain;
    return SCAN_OVERHEAD + Math.abs(to - from);
  }
}
