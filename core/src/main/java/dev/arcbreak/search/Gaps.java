package dev.arcbreak.search;

import java.util.Arrays;

/**
 * Prices the gaps between a vertex's neighbours and picks one. This is the solver's hottest code:
 * it uses masks where a branch would be mispredicted half of the time.
 */
final class Gaps {
  /** Up to this many neighbours are simply sorted; more are first narrowed down by a histogram. */
  private static final int FEW = 12;

  private static final int MOST_TO_SORT_BY_COUNTING = 40;
  private static final int MAX_BUCKETS = 1024;
  private static final int SPAN_BITS = Integer.numberOfTrailingZeros(Mover.SPAN);

  private final Neighbours graph;
  private final int[] start;
  private final int[] neighbour;
  private final int[] position;

  /** A neighbour's position above its slot, so that sorting keeps the two together. */
  private final long[] keys;

  /** The keys in order, between those of the two positions that fence them in. */
  private final long[] sorted;

  private final long[] gapCost;
  private final int[] acceptable;
  private final long[] bucketNet;
  private final long[] bucketFloor;
  private int firstSlot;
  private int firstInSlot;
  private int endSlot;
  private int chosen;

  /** How many neighbours lie before the sorted ones. */
  private int skipped;

  Gaps(Neighbours graph, int[] position) {
    this.graph = graph;
    this.start = graph.start();
    this.neighbour = graph.vertex();
    this.position = position;
    int maxDegree = 0;
    for (int v = 0; v < position.length; v++) {
      maxDegree = Math.max(maxDegree, start[2 * v + 2] - start[2 * v]);
    }
    keys = new long[maxDegree];
    sorted = new long[maxDegree + 2];
    gapCost = new long[maxDegree + 1];
    acceptable = new int[maxDegree + 2];
    bucketNet = new long[Math.min(maxDegree, MAX_BUCKETS)];
    bucketFloor = new long[bucketNet.length];
  }

  /** Picks a gap within the tolerance of the best, drawing again if v is in it already. */
  void choose(int v, long tolerance, long random) {
    firstSlot = start[2 * v];
    firstInSlot = start[2 * v + 1];
    endSlot = start[2 * v + 2];
    int count = endSlot - firstSlot;
    for (int i = 0; i < count; i++) {
      keys[i] = (long) position[neighbour[firstSlot + i]] << 32 | (firstSlot + i);
    }
    if (count > FEW) {
      count = narrow(count, tolerance);
    } else {
      fence(-1, count, Mover.SPAN);
    }
    sort(count);
    long cost = 0;
    long least = 0;
    gapCost[0] = 0;
    for (int i = 1; i <= count; i++) {
      int slot = (int) sorted[i];
      int inward = (firstInSlot - 1 - slot) >> 31;
      cost += (graph.weight(slot) ^ inward) - inward;
      gapCost[i] = cost;
      least += (cost - least) & ((cost - least) >> 63);
    }
    long choices = 0;
    for (int gap = 0; gap <= count; gap++) {
      acceptable[(int) choices] = gap;
      choices += (gapCost[gap] - least - tolerance - 1) >>> 63;
    }
    chosen = acceptable[(int) (((random >>> 32) * choices) >>> 32)];
    int other = acceptable[(int) (((random & 0xFFFFFFFFL) * choices) >>> 32)];
    int inside = ((after() - position[v]) & (position[v] - before())) >> 31;
    chosen ^= (chosen ^ other) & inside;
  }

  /** The position at which the chosen gap begins. */
  int after() {
    return (int) (sorted[chosen] >> 32);
  }

  /** The position at which the chosen gap ends. */
  int before() {
    return (int) (sorted[chosen + 1] >> 32);
  }

  /** In the chosen gap, the number of cut arcs that end later less those that end earlier. */
  int pull() {
    // Of the neighbours before the gap some are successors; the other predecessors come after it.
    return endSlot - firstInSlot - skipped - chosen;
  }

  private void fence(int first, int count, int last) {
    sorted[0] = (long) first << 32;
    sorted[count + 1] = (long) last << 32;
    skipped = 0;
  }

  /** Keeps only the keys in the stretch that holds every acceptable gap; returns their number. */
  private int narrow(int count, long tolerance) {
    int buckets = Math.min(count >> 1, MAX_BUCKETS);
    long limit = fillBuckets(count, buckets) + tolerance;
    int low = 0;
    while (bucketFloor[low] > limit) {
      low++;
    }
    int high = buckets;
    while (bucketFloor[high - 1] > limit) {
      high--;
    }
    int from = (int) ((((long) low << SPAN_BITS) + buckets - 1) / buckets);
    int to = (int) ((((long) high << SPAN_BITS) + buckets - 1) / buckets);
    int kept = 0;
    int earlier = 0;
    int first = -1;
    int last = Mover.SPAN;
    for (int i = 0; i < count; i++) {
      long key = keys[i];
      int at = (int) (key >>> 32);
      int below = (at - from) >> 31;
      int notAbove = (at - to) >> 31;
      keys[kept] = key;
      kept -= ~below & notAbove;
      earlier -= below;
      first = Math.max(first, at | ~below);
      last = Math.min(last, at | (notAbove & Mover.SPAN));
    }
    fence(first, kept, last);
    skipped = earlier;
    return kept;
  }

  /** Finds a floor for the costs inside each bucket; returns the least cost between buckets. */
  private long fillBuckets(int count, int buckets) {
    for (int b = 0; b < buckets; b++) {
      bucketNet[b] = 0;
      bucketFloor[b] = 0;
    }
    int successors = firstInSlot - firstSlot;
    for (int i = 0; i < successors; i++) {
      bucketNet[(int) (((keys[i] >>> 32) * buckets) >>> SPAN_BITS)] += graph.weight(firstSlot + i);
    }
    for (int i = successors; i < count; i++) {
      bucketFloor[(int) (((keys[i] >>> 32) * buckets) >>> SPAN_BITS)] -=
          graph.weight(firstSlot + i);
    }
    long cost = 0;
    long least = 0;
    for (int b = 0; b < buckets; b++) {
      bucketFloor[b] += cost;
      cost = bucketFloor[b] + bucketNet[b];
      least += (cost - least) & ((cost - least) >> 63);
    }
    return least;
  }

  private void sort(int count) {
    if (count > MOST_TO_SORT_BY_COUNTING) {
      System.arraycopy(keys, 0, sorted, 1, count);
      Arrays.sort(sorted, 1, count + 1);
      return;
    }
    for (int i = 0; i < count; i++) {
      long key = keys[i];
      long place = 1;
      for (int j = 0; j < count; j++) {
        place += (keys[j] - key) >>> 63;
      }
      sorted[(int) place] = key;
    }
  }
}
