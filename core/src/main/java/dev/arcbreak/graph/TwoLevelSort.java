package dev.arcbreak.graph;

import org.jspecify.annotations.Nullable;

/**
 * A stable counting sort for more items than the cache holds. It deals them into buckets of
 * consecutive groups, and then sorts each bucket inside the cache. Both levels use all threads.
 */
final class TwoLevelSort {
  private static final int BUCKET_BITS = 9;
  private static final int CHUNKS_PER_THREAD = 4;
  private static final int BUCKETS_PER_TASK = 8;

  private final int groupCount;
  private final int[] groupOf;
  private final int @Nullable [] items;

  /** A group's number without this many low bits is its bucket's. */
  private final int shift;

  private final int[] bucketStart;

  TwoLevelSort(int groupCount, int[] groupOf, int @Nullable [] items) {
    this.groupCount = groupCount;
    this.groupOf = groupOf;
    this.items = items;
    int groupBits = Integer.SIZE - Integer.numberOfLeadingZeros(groupCount);
    shift = Math.min(Character.SIZE, Math.max(0, groupBits - BUCKET_BITS));
    bucketStart = new int[Workers.rangeCount(groupCount, 1 << shift) + 1];
  }

  Groups run(Workers workers) {
    int chunkSize = groupOf.length / (CHUNKS_PER_THREAD * workers.threads()) + 1;
    int[][] cursors = new int[Workers.rangeCount(groupOf.length, chunkSize)][];
    workers.runRanges(
        groupOf.length, chunkSize, (first, end) -> cursors[first / chunkSize] = count(first, end));
    int total = turnIntoCursors(cursors);
    Groups sorted = new Groups(new int[groupCount + 1], new int[total]);
    char[] lowBits = new char[total];
    workers.runRanges(
        groupOf.length,
        chunkSize,
        (first, end) -> deal(first, end, cursors[first / chunkSize], sorted.item(), lowBits));
    workers.runRanges(
        bucketStart.length - 1,
        BUCKETS_PER_TASK,
        (first, end) -> sortBuckets(first, end, sorted, lowBits));
    sorted.start()[groupCount] = total;
    return sorted;
  }

  private int[] count(int first, int end) {
    int[] counts = new int[bucketStart.length];
    for (int i = first; i < end; i++) {
      if (groupOf[i] >= 0) {
        counts[groupOf[i] >> shift]++;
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

  private void deal(int first, int end, int[] cursor, int[] dealt, char[] lowBits) {
    int mask = (1 << shift) - 1;
    for (int i = first; i < end; i++) {
      int group = groupOf[i];
      if (group >= 0) {
        int slot = cursor[group >> shift]++;
        dealt[slot] = items == null ? i : items[i];
        lowBits[slot] = (char) (group & mask);
      }
    }
  }

  private void sortBuckets(int first, int end, Groups sorted, char[] lowBits) {
    int largest = 0;
    for (int bucket = first; bucket < end; bucket++) {
      largest = Math.max(largest, bucketStart[bucket + 1] - bucketStart[bucket]);
    }
    int[] copy = new int[largest];
    for (int bucket = first; bucket < end; bucket++) {
      sortBucket(bucket, sorted, lowBits, copy);
    }
  }

  private void sortBucket(int bucket, Groups sorted, char[] lowBits, int[] copy) {
    int[] start = sorted.start();
    int[] item = sorted.item();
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
    System.arraycopy(item, first, copy, 0, end - first);
    for (int slot = end - 1; slot >= first; slot--) {
      item[--start[firstGroup + lowBits[slot]]] = copy[slot - first];
    }
  }
}
