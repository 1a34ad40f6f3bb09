package dev.arcbreak.graph;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToLongFunction;

/** An <em>order</em> lists the vertices; its inverse, the <em>ranks</em>, gives their places. */
public final class Orders {
  private Orders() {}

  public static int[] identity(int count) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      order[i] = i;
    }
    return order;
  }

  /** The ids by ascending key; those of equal key stay in their order. */
  public static int[] sortedBy(int[] ids, IntToLongFunction key) {
    long[] keys = new long[ids.length];
    Arrays.setAll(keys, i -> key.applyAsLong(ids[i]));
    Arrays.sort(keys);
    int[] level = new int[ids.length];
    Arrays.setAll(level, i -> Arrays.binarySearch(keys, key.applyAsLong(ids[i])));
    return Groups.of(ids.length, level, ids, Workers.single()).item();
  }

  /** Inverts a permutation, so it also turns ranks into an order. */
  public static int[] ranksOf(int[] order) {
    int[] rank = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      rank[order[i]] = i;
    }
    return rank;
  }

  public static int[] reversed(int[] order) {
    int[] reversed = new int[order.length];
    Arrays.setAll(reversed, i -> order[order.length - 1 - i]);
    return reversed;
  }

  /** The values of up to so many items, which lie evenly among those below the count; ascending. */
  public static long[] sample(int count, int most, IntToLongFunction value) {
    long[] sample = new long[Math.min(count, most)];
    Arrays.setAll(sample, i -> value.applyAsLong((int) ((long) i * count / sample.length)));
    Arrays.sort(sample);
    return sample;
  }

  /** For each vertex below the count, its place among some, or -1. */
  public static int[] placesIn(int[] some, int count) {
    int[] place = new int[count];
    Arrays.fill(place, -1);
    for (int i = 0; i < some.length; i++) {
      place[some[i]] = i;
    }
    return place;
  }

  /** The values at those indexes, in their order. */
  public static int[] pick(int[] values, int[] indexes) {
    int[] picked = new int[indexes.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = values[indexes[i]];
    }
    return picked;
  }

  public static BitSet setOf(int... ids) {
    BitSet set = new BitSet();
    for (int id : ids) {
      set.set(id);
    }
    return set;
  }

  /** Appends the vertices that an order lacks, and refuses one that is no order of this graph. */
  public static int[] completed(int[] partial, int vertexCount) {
    boolean[] listed = new boolean[vertexCount];
    for (int v : partial) {
      if (v < 0 || v >= vertexCount || listed[v]) {
        throw new IllegalArgumentException(
            "the order repeats vertex " + v + ", or the graph lacks it");
      }
      listed[v] = true;
    }
    int[] order = Arrays.copyOf(partial, vertexCount);
    int[] missing = IntList.where(vertexCount, v -> !listed[v]);
    System.arraycopy(missing, 0, order, partial.length, missing.length);
    return order;
  }

  /** Renames the vertices, leaving out those whose new id is negative. */
  public static int[] translate(int[] order, int[] newId) {
    return IntList.filter(pick(newId, order), v -> v >= 0);
  }

  /** The weight of an order's {@linkplain #cutOf cut}. */
  public static long costOf(Arcs arcs, int[] order) {
    return cost(arcs, ranksOf(order));
  }

  /** The weight of the arcs that do not point forward. */
  public static long cost(Arcs arcs, int[] rank) {
    return cost(arcs, rank, Long.MAX_VALUE, Workers.single());
  }

  /** The same on several threads. It may stop at any sum that is above the limit. */
  public static long cost(Arcs arcs, int[] rank, long limit, Workers workers) {
    AtomicLong sum = new AtomicLong();
    workers.runRanges(
        arcs.count(),
        (first, end) -> sum.addAndGet(sum.get() > limit ? 0 : cost(arcs, rank, first, end)));
    return sum.get();
  }

  private static long cost(Arcs arcs, int[] rank, int first, int end) {
    int[] spans = spans(arcs, rank, first, end);
    long cost = 0;
    for (int i = 0; i < spans.length; i++) {
      cost += arcs.weight(first + i) & (spans[i] - 1) >> 31;
    }
    return cost;
  }

  /** The ids of the arcs that do not point forward in an order, ascending. */
  public static int[] cutOf(Arcs arcs, int[] order) {
    return cutOf(arcs, order, Workers.single());
  }

  public static int[] cutOf(Arcs arcs, int[] order, Workers workers) {
    return arcsSpanning(arcs, ranksOf(order), Integer.MIN_VALUE, 0, workers);
  }

  /** The ids of the arcs that lead from {@code least} to {@code most} places on, ascending. */
  public static int[] arcsSpanning(Arcs arcs, int[] rank, int least, int most, Workers workers) {
    int[][] parts = new int[Workers.rangeCount(arcs.count(), Workers.LOOP_RANGE)][];
    workers.runRanges(
        arcs.count(),
        (first, end) ->
            parts[first / Workers.LOOP_RANGE] =
                within(spans(arcs, rank, first, end), least, most, first));
    IntBuffer all = IntBuffer.allocate(Arrays.stream(parts).mapToInt(part -> part.length).sum());
    Arrays.stream(parts).forEach(all::put);
    return all.array();
  }

  /** A loop this short has many cache misses under way at once. */
  private static int[] spans(Arcs arcs, int[] rank, int first, int end) {
    int[] to = arcs.to();
    int[] spans = arcs.tails(first, end);
    for (int i = 0; i < spans.length; i++) {
      spans[i] = rank[to[first + i]] - rank[spans[i]];
    }
    return spans;
  }

  private static int[] within(int[] spans, int least, int most, int firstArc) {
    int count = 0;
    for (int i = 0; i < spans.length; i++) {
      long span = spans[i];
      spans[count] = firstArc + i;
      count += (int) (~((span - least) | (most - span)) >>> 63);
    }
    return Arrays.copyOf(spans, count);
  }
}
