package dev.arcbreak.spark;

import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.LongList;
import dev.arcbreak.stream.util.KeyTable;
import java.util.Arrays;

/**
 * Makes a block from {@link HalfArcs}, the same in whatever order they come. It drops loops, and of
 * all the arcs between two vertices keeps only what one direction outweighs the other by.
 */
final class BlockBuilder {
  private final int index;
  private final int blockCount;
  private final boolean weighted;
  private final KeyTable owned = new KeyTable(0);
  private final KeyTable others = new KeyTable(0);
  private final IntList ownRows = new IntList();
  private final IntList otherRows = new IntList();
  private final LongList signedWeights = new LongList();
  private final IntList slots = new IntList();
  private final LongList slotWeights = new LongList();
  private long lostTwice;

  BlockBuilder(int index, int blockCount, boolean weighted) {
    this.index = index;
    this.blockCount = blockCount;
    this.weighted = weighted;
  }

  void add(long[] triples) {
    for (int i = 0; i < triples.length; i += 3) {
      int own = owned.add(triples[i]);
      long outward = Math.max(0, triples[i + 2]);
      if (triples[i] == triples[i + 1]) {
        lostTwice += 2 * outward;
      } else {
        lostTwice += outward;
        ownRows.add(own);
        otherRows.add(others.add(triples[i + 1]));
        signedWeights.add(triples[i + 2]);
      }
    }
  }

  Block build() {
    long[] keys = sortedKeys(owned);
    long[] otherKeys = sortedKeys(others);
    int[] owners = new int[otherKeys.length];
    Arrays.setAll(owners, i -> Block.ownerOfKey(otherKeys[i], blockCount));
    int[] byOwner = Groups.of(blockCount, owners).item();
    int[] ghostOfRow = new int[byOwner.length];
    for (int ghost = 0; ghost < byOwner.length; ghost++) {
      ghostOfRow[others.find(otherKeys[byOwner[ghost]])] = ghost;
    }
    Arrays.sort(owners);

    Groups halves = Groups.of(keys.length, ownRows.toArray());
    long[] net = new long[byOwner.length];
    int[] start = new int[2 * keys.length + 1];
    int[] near = halves.item();
    for (int vertex = 0; vertex < keys.length; vertex++) {
      int row = owned.find(keys[vertex]);
      int first = halves.start()[row];
      int end = halves.start()[row + 1];
      for (int i = first; i < end; i++) {
        int half = near[i];
        near[i] = ghostOfRow[otherRows.get(half)];
        net[near[i]] += signedWeights.get(half);
      }
      Arrays.sort(near, first, end);
      lostTwice -= fillSlots(near, first, end, net, 1);
      start[2 * vertex + 1] = slots.size();
      fillSlots(near, first, end, net, -1);
      start[2 * vertex + 2] = slots.size();
    }
    long[] weights = weighted ? slotWeights.toArray() : null;
    return Block.of(index, blockCount, keys, start, slots.toArray(), owners, weights, lostTwice);
  }

  /** Moves the net weights of one sign into slots, and returns their sum. */
  private long fillSlots(int[] near, int first, int end, long[] net, int sign) {
    long sum = 0;
    for (int i = first; i < end; i++) {
      long weight = sign * net[near[i]];
      if (weight > 0) {
        net[near[i]] = 0;
        sum += weight;
        // Repeating a parallel arc takes less room than a weight in every slot would.
        for (long copies = weighted ? 1 : weight; copies > 0; copies--) {
          slots.add(near[i]);
        }
        if (weighted) {
          slotWeights.add(weight);
        }
      }
    }
    return sum;
  }

  private static long[] sortedKeys(KeyTable table) {
    long[] keys = new long[table.size()];
    Arrays.setAll(keys, table::key);
    Arrays.sort(keys);
    return keys;
  }
}
