package dev.arcbreak.graph;

import java.util.Arrays;

/**
 * A stable counting sort. More arcs than the cache holds are first dealt into buckets of
 * consecutive groups, and then each bucket is sorted inside the cache, both on all threads.
 */
final class ArcSort {
  /** Fewer arcs than this stay in the cache while they are sorted in one go. */
  static final int MANY = 1 << 20;

  private static final int BLOCK = 4096;
  private static final int BUCKET_BITS = 9;
  private static final int CHUNKS_PER_THREAD = 4;
  private static final int BUCKETS_PER_TASK = 8;

  private final Arcs arcs;
  private final int groupCount;
  private final ArcGroups.Key key;
  private final boolean large;

  /** A group's number without this many low bits is its bucket's. */
  private final int shift;

  private final int[] bucketStart;

  ArcSort(Arcs arcs, int groupCount, ArcGroups.Key key, boolean large) {
    this.arcs = arcs;
    this.groupCount = groupCount;
    this.key = key;
    this.large = large;
    int groupBits = Integer.SIZE - Integer.numberOfLeadingZeros(groupCount);
    shift = large ? Math.min(Character.SIZE, Math.max(0, groupBits - BUCKET_BITS)) : 0;
    bucketStart = new int[Workers.rangeCount(groupCount, 1 << shift) + 1];
  }

  ArcGroups run(Workers workers) {
    int chunkSize = arcs.count() / (large ? CHUNKS_PER_THREAD * workers.threads() : 1) + 1;
    int[][] cursors = new int[Workers.rangeCount(arcs.count(), chunkSize)][];
    workers.runRanges(
        arcs.count(), chunkSize, (first, end) -> cursors[first / chunkSize] = count(first, end));
    int total = turnIntoCursors(cursors);
    int[] start = shift == 0 ? bucketStart : new int[groupCount + 1];
    start[groupCount] = total;
    ArcGroups sorted = new ArcGroups(start, new int[total], arcs.weights().blank(total));
    char[] lowBits = new char[shift == 0 ? 0 : total];
    workers.runRanges(
        arcs.count(),
        chunkSize,
        (first, end) -> deal(first, end, cursors[first / chunkSize], sorted, lowBits));
    workers.runRanges(
        shift == 0 ? 0 : bucketStart.length - 1,
        BUCKETS_PER_TASK,
        (first, end) -> {
          for (int bucket = first; bucket < end; bucket++) {
            sortBucket(bucket, sorted, lowBits);
          }
        });
    return sorted;
  }

  private int[] count(int first, int end) {
    int[] counts = new int[bucketStart.length];
    for (int block = first; block < end; block += BLOCK) {
      int[] groups = arcs.tails(block, Math.min(end, block + BLOCK));
      key.rewrite(block, groups, arcs.heads(block, block + groups.length));
      for (int group : groups) {
        if (group >= 0) {
          counts[group >> shift]++;
        }
      }
    }
    return counts;
  }

  /** Replaces each chunk's count for a bucket by its first slot there; returns the sum of all. */
  private int turnIntoCursors(int[][] counts) {
    int total = 0;
    for (int bucket = 0; bucket < bucketStart.length; bucket++) {
      bucketStart[bucket] = total;
      for (int[] ofChunk : counts) {
        int count = ofChunk[bucket];
        ofChunk[bucket] = total;
        total += count;
      }
    }
    return total;
  }

  private void deal(int first, int end, int[] cursor, ArcGroups dealt, char[] lowBits) {
    for (int block = first; block < end; block += BLOCK) {
      dealBlock(block, Math.min(end, block + BLOCK), cursor, dealt, lowBits);
    }
  }

  private void dealBlock(int first, int end, int[] cursor, ArcGroups dealt, char[] lowBits) {
    int[] groups = arcs.tails(first, end);
    int[] farEnds = arcs.heads(first, end);
    key.rewrite(first, groups, farEnds);
    int[] slots = groups;
    int[] into = dealt.farEnd();
    int lowMask = (1 << shift) - 1;
    for (int i = 0; i < groups.length; i++) {
      int group = groups[i];
      if (group >= 0) {
        slots[i] = cursor[group >> shift]++;
        into[slots[i]] = farEnds[i];
        if (lowMask > 0) {
          lowBits[slots[i]] = (char) (group & lowMask);
        }
      }
    }
    arcs.weights().scatter(first, slots, dealt.weights());
  }

  private void sortBucket(int bucket, ArcGroups sorted, char[] lowBits) {
    int[] start = sorted.start();
    int first = bucketStart[bucket];
    int end = bucketStart[bucket + 1];
    int firstGroup = bucket << shift;
    int endGroup = Math.min(groupCount, firstGroup + (1 << shift));
    for (int slot = first; slot < end; slot++) {
      start[firstGroup + lowBits[slot]]++;
    }
    for (int group = firstGroup, sum = first; group < endGroup; group++) {
      sum += start[group];
      start[group] = sum;
    }
    int[] into = sorted.farEnd();
    int[] items = Arrays.copyOfRange(into, first, end);
    // Each far end, once it is moved, makes room for its slot.
    for (int i = items.length - 1; i >= 0; i--) {
      int slot = --start[firstGroup + lowBits[first + i]];
      into[slot] = items[i];
      items[i] = slot;
    }
    sorted.weights().copy(first, end).scatter(0, items, sorted.weights());
  }
}
