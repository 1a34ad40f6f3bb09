package dev.arcbreak.polish;

import dev.arcbreak.graph.IntList;

/**
 * Tells whether the arcs of a layering lead from one vertex to another. Two fronts move towards
 * each other place by place, so neither looks at what lies beyond the point where they meet. For
 * one thread.
 */
final class Reach {
  /** A front reads this many vertices at once, so that their cache misses overlap. */
  private static final int BATCH = 16;

  /** A batch grows by all that it reaches inside its own span, so the span must be short. */
  private static final int BATCH_SPANS_PER_SEARCH = 32;

  private final int[] placeOf;
  private final int last;
  private final Front ahead;
  private final Front behind;
  private int batchSpan;

  Reach(Layering layering) {
    placeOf = layering.placeOf();
    last = placeOf.length - 1;
    ahead = new Front(layering.forward());
    behind = new Front(layering.mirrored());
  }

  boolean leads(int from, int to) {
    int fromPlace = placeOf[from];
    int toPlace = placeOf[to];
    batchSpan = (toPlace - fromPlace) / BATCH_SPANS_PER_SEARCH;
    ahead.begin(fromPlace);
    behind.begin(last - toPlace);
    boolean met = false;
    while (!met && (long) ahead.nearest + behind.nearest < last) {
      met = ahead.work <= behind.work ? ahead.advance(behind) : behind.advance(ahead);
    }
    ahead.clear(fromPlace);
    behind.clear(last - toPlace);
    return met;
  }

  private final class Front {
    private final int[] start;
    private final int[] target;
    private final long[] reached = new long[(last >> 6) + 1];

    /** Which words of {@code reached} are not zero. */
    private final long[] summary = new long[(last >> 12) + 1];

    private final IntList batch = new IntList();
    private int nearest;
    private int batchEnd;
    private int farthest;

    /** Includes the batch that is ready, so a hub waits while the other front has less to do. */
    private long work;

    Front(Layering.Links links) {
      start = links.start();
      target = links.target();
    }

    void begin(int place) {
      work = 0;
      farthest = place;
      batchEnd = place - 1;
      mark(place);
      takeBatch();
    }

    private void mark(int place) {
      reached[place >> 6] |= 1L << place;
      summary[place >> 12] |= 1L << (place >> 6);
      farthest = Math.max(farthest, place);
    }

    private boolean has(int place) {
      return (reached[place >> 6] >>> place & 1) != 0;
    }

    private void takeBatch() {
      batch.clear();
      while (batch.size() < BATCH && batchEnd < farthest) {
        int next = nextReached(batchEnd + 1);
        if (!batch.isEmpty() && next - batch.get(0) > batchSpan) {
          break;
        }
        batch.add(next);
        batchEnd = next;
      }
      nearest = batch.isEmpty() ? last : batch.get(0);
      for (int i = 0; i < batch.size(); i++) {
        int first = start[batch.get(i)];
        // The last term is always 0: reading it fetches the arcs ahead of their use.
        work += 1 + start[batch.get(i) + 1] - first + (target[first] >>> 31);
      }
    }

    /** There must be one at this place or after it. */
    private int nextReached(int place) {
      int word = place >> 6;
      long bits = reached[word] & -1L << place;
      if (bits == 0) {
        int group = ++word >> 6;
        long words = summary[group] & -1L << word;
        while (words == 0) {
          words = summary[++group];
        }
        word = group << 6 | Long.numberOfTrailingZeros(words);
        bits = reached[word];
      }
      return word << 6 | Long.numberOfTrailingZeros(bits);
    }

    /** Follows the batch's arcs; returns whether one meets the other front. */
    boolean advance(Front other) {
      for (int i = 0; i < batch.size(); i++) {
        int from = batch.get(i);
        for (int slot = start[from], end = start[from + 1]; slot < end; slot++) {
          int place = target[slot];
          if (other.has(last - place)) {
            return true;
          } else if (place < batchEnd && !has(place)) {
            batch.add(place);
          }
          mark(place);
        }
      }
      takeBatch();
      return false;
    }

    void clear(int origin) {
      for (int group = origin >> 12; group <= farthest >> 12; group++) {
        for (long words = summary[group]; words != 0; words &= words - 1) {
          reached[group << 6 | Long.numberOfTrailingZeros(words)] = 0;
        }
        summary[group] = 0;
      }
    }
  }
}
