package dev.arcbreak.reduce;

import dev.arcbreak.graph.ArcGroups;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.WeightArray;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.reduce.Step.Outcome;
import java.util.function.Supplier;

/**
 * Leaves at most one arc between two vertices. Loops are lost in every order, and so is the lighter
 * of two opposite directions, which is taken off both. The result is sorted by tail.
 */
final class Merge {
  private static final int VERTICES_PER_PART = 1 << 13;

  /** Each arc's far end is its higher one, complemented if the arc points down. */
  private final ArcGroups byLowerEnd;

  /** Where each vertex's merged arcs start; at first how many the vertex before it has. */
  private final int[] mergedStart;

  private Merge(Arcs arcs, Workers workers) {
    byLowerEnd = ArcGroups.of(arcs, arcs.vertexCount(), Merge::toLowerEnd, workers);
    mergedStart = new int[arcs.vertexCount() + 1];
  }

  /** Asks for the graph once and then lets go of it, since the work takes room for two more. */
  static Outcome apply(Supplier<Arcs> graph, Workers workers) {
    Outcome signed = new Merge(graph.get(), workers).mergeParts(workers);
    Arcs merged = signed.smaller();
    ArcGroups out = ArcGroups.of(merged, merged.vertexCount(), Merge::toTail, workers);
    return new Outcome(signed.step(), out.asOutArcs(), signed.forcedWeight());
  }

  private static void toLowerEnd(int firstArc, int[] tails, int[] heads) {
    for (int i = 0; i < tails.length; i++) {
      int down = (heads[i] - tails[i]) >> 31;
      int swap = (tails[i] ^ heads[i]) & down;
      tails[i] ^= swap;
      heads[i] ^= swap ^ down;
    }
  }

  private static void toTail(int firstArc, int[] lowerEnds, int[] signedEnds) {
    for (int i = 0; i < lowerEnds.length; i++) {
      int swap = (lowerEnds[i] ^ vertexOf(signedEnds[i])) & signedEnds[i] >> 31;
      lowerEnds[i] ^= swap;
      signedEnds[i] = vertexOf(signedEnds[i]) ^ swap;
    }
  }

  /** The merged arcs are still grouped by their lower ends. */
  private Outcome mergeParts(Workers workers) {
    int n = mergedStart.length - 1;
    Part[] parts = new Part[Workers.rangeCount(n, VERTICES_PER_PART)];
    workers.runRanges(
        n,
        VERTICES_PER_PART,
        (first, end) -> parts[first / VERTICES_PER_PART] = new Part(first, end).mergeAll());
    long forced = 0;
    long allBits = 1;
    for (Part part : parts) {
      forced += part.forced;
      allBits |= part.allBits;
    }
    for (int v = 0; v < n; v++) {
      mergedStart[v + 1] += mergedStart[v];
    }
    int count = mergedStart[n];
    ArcGroups merged = new ArcGroups(mergedStart, new int[count], new WeightArray(count, allBits));
    workers.run(parts.length, i -> parts[i].writeTo(merged));
    return new Outcome(new MergedCycles(), merged.asOutArcs(), forced);
  }

  /** A range of lower ends. Its merged arcs overwrite the first of its own slots. */
  private final class Part {
    private static final int LEAST_TABLE_SIZE = 256;

    private final int first;
    private final int end;
    private final int[] start = byLowerEnd.start();
    private final int[] higher = byLowerEnd.farEnd();
    private final WeightArray weights;
    private long allBits;
    private long forced;
    private int count;

    Part(int first, int end) {
      this.first = first;
      this.end = end;
      weights = new WeightArray(start[end] - start[first], 1);
    }

    Part mergeAll() {
      int degree = 0;
      for (int v = first; v < end; v++) {
        degree = Math.max(degree, byLowerEnd.size(v));
      }
      int neighbours = Math.min(degree, mergedStart.length);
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
        mergedStart[v + 1] = count - before;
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
      weights.set(count, weight);
      allBits |= weight;
      higher[start[first] + count++] = signedEnd;
    }

    void writeTo(ArcGroups merged) {
      System.arraycopy(higher, start[first], merged.farEnd(), mergedStart[first], count);
      for (int i = 0; i < count; i++) {
        merged.weights().set(mergedStart[first] + i, weights.get(i));
      }
    }
  }

  private static int vertexOf(int signedEnd) {
    return signedEnd ^ signedEnd >> 31;
  }
}
