package dev.arcbreak.reduce;

import dev.arcbreak.graph.ArcGroups;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.reduce.Step.Outcome;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Leaves at most one arc between two vertices. Loops are lost in every order, and so is the lighter
 * of two opposite directions, which is taken off both. The result is sorted by each arc's lower
 * end.
 */
final class Merge {
  private static final int VERTICES_PER_PART = 1 << 13;

  /** Each arc's far end is its higher one, complemented if the arc points down. */
  private final ArcGroups byLowerEnd;

  /** How many merged arcs each vertex is the lower end of. */
  private final int[] survivors;

  private Merge(Arcs arcs, Workers workers) {
    int[] from = arcs.from();
    int[] to = arcs.to();
    int[] lower = new int[from.length];
    int[] higher = new int[from.length];
    workers.runRanges(
        from.length,
        (first, end) -> {
          for (int arc = first; arc < end; arc++) {
            int down = (to[arc] - from[arc]) >> 31;
            lower[arc] = from[arc] ^ ((from[arc] ^ to[arc]) & down);
            higher[arc] = from[arc] ^ to[arc] ^ lower[arc] ^ down;
          }
        });
    byLowerEnd = ArcGroups.of(arcs, arcs.vertexCount(), lower, higher, workers);
    survivors = new int[arcs.vertexCount()];
  }

  static Outcome apply(Arcs arcs, Workers workers) {
    Merge merge = new Merge(arcs, workers);
    Part[] parts = new Part[Workers.rangeCount(arcs.vertexCount(), VERTICES_PER_PART)];
    workers.runRanges(
        arcs.vertexCount(),
        VERTICES_PER_PART,
        (first, end) -> parts[first / VERTICES_PER_PART] = merge.new Part(first, end).mergeAll());
    long forced = 0;
    long allBits = 1;
    int[] firstArc = new int[parts.length + 1];
    for (int i = 0; i < parts.length; i++) {
      forced += parts[i].forced;
      allBits |= parts[i].allBits;
      firstArc[i + 1] = firstArc[i] + parts[i].count;
    }
    Arcs merged = Arcs.blank(arcs.vertexCount(), firstArc[parts.length], allBits);
    workers.run(parts.length, i -> parts[i].writeTo(merged, firstArc[i]));
    return new Outcome(Step.SAME_VERTICES, merged, forced, new MergedCycles(arcs, merged));
  }

  /** A range of lower ends. Its merged arcs overwrite the first of its own slots. */
  private final class Part {
    private static final int LEAST_TABLE_SIZE = 256;

    private final int first;
    private final int end;
    private final int[] start = byLowerEnd.start();
    private final int[] higher = byLowerEnd.farEnd();

    /** Absent while every merged arc weighs 1. */
    private long @Nullable [] weights;

    private long allBits;
    private long forced;
    private int count;

    Part(int first, int end) {
      this.first = first;
      this.end = end;
    }

    Part mergeAll() {
      int degree = 0;
      for (int v = first; v < end; v++) {
        degree = Math.max(degree, byLowerEnd.size(v));
      }
      int neighbours = Math.min(degree, survivors.length);
      int[] table = new int[Math.max(LEAST_TABLE_SIZE, 4 * Integer.highestOneBit(neighbours))];
      long[] net = new long[degree];
      for (int v = first; v < end; v++) {
        long total = sumByNeighbour(v, table, net);
        int before = count;
        for (int slot = start[v]; slot < start[v + 1]; slot++) {
          long weight = net[slot - start[v]];
          if (weight != 0) {
            keep(vertexOf(higher[slot]) ^ (int) (weight >> 63), Math.abs(weight));
            total -= Math.abs(weight);
          }
        }
        forced += total / 2;
        survivors[v] = count - before;
      }
      return this;
    }

    /**
     * Sums the weight towards each higher neighbour, less the weight back, at that neighbour's
     * first arc. Returns the weight of all these arcs together.
     *
     * @param table finds that first arc by hashing. It holds slots plus 1, so those of earlier
     *     vertices count as free
     */
    private long sumByNeighbour(int v, int[] table, long[] net) {
      int firstSlot = start[v];
      int shift = Integer.numberOfLeadingZeros(table.length - 1);
      long total = 0;
      for (int slot = firstSlot, endSlot = start[v + 1]; slot < endSlot; slot++) {
        int other = vertexOf(higher[slot]);
        long weight = byLowerEnd.weight(slot);
        net[slot - firstSlot] = 0;
        if (other == v) {
          forced += weight;
          continue;
        }
        int cell = (other * 0x9E3779B9) >>> shift;
        while (table[cell] > firstSlot && vertexOf(higher[table[cell] - 1]) != other) {
          cell = (cell + 1) & (table.length - 1);
        }
        table[cell] = table[cell] > firstSlot ? table[cell] : slot + 1;
        long down = higher[slot] >> 31;
        net[table[cell] - 1 - firstSlot] += (weight ^ down) - down;
        total += weight;
      }
      return total;
    }

    private void keep(int signedEnd, long weight) {
      if (weights == null && weight != 1) {
        weights = new long[start[end] - start[first]];
        Arrays.fill(weights, 0, count, 1);
      }
      if (weights != null) {
        weights[count] = weight;
      }
      allBits |= weight;
      higher[start[first] + count++] = signedEnd;
    }

    void writeTo(Arcs merged, int firstArc) {
      for (int v = first, i = 0; v < end; v++) {
        for (int stop = i + survivors[v]; i < stop; i++) {
          int signedEnd = higher[start[first] + i];
          int swap = (v ^ vertexOf(signedEnd)) & signedEnd >> 31;
          long weight = weights == null ? 1 : weights[i];
          merged.set(firstArc + i, v ^ swap, vertexOf(signedEnd) ^ swap, weight);
        }
      }
    }
  }

  private static int vertexOf(int signedEnd) {
    return signedEnd ^ signedEnd >> 31;
  }
}
