package dev.arcbreak.polish;

import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether the arcs of a layering lead from one place to a later one. Two fronts move towards
 * each other place by place, so neither looks at what lies beyond the point where they meet. For
 * one thread.
 */
final class Reach {
  /** A front reads this many vertices at once, so that their cache misses overlap. */
  private static final int BATCH = 16;

  /** A batch grows by all that it reaches inside its own span, so the span must be short. */
  private static final int BATCH_SPANS_PER_SEARCH = 32;

  private final int last;
  private final LongestPaths @Nullable [] longestPaths;
  private final Front ahead;
  private final Front behind;
  private int batchSpan;

  /** The longest paths, if known, are those of the forward side and then the mirrored one. */
  Reach(Layering layering, LongestPaths @Nullable [] longestPaths) {
    last = layering.last();
    this.longestPaths = longestPaths;
    ahead = new Front(layering.forward().targets());
    behind = new Front(layering.mirrored().targets());
  }

  boolean leads(int from, int to) {
    batchSpan = (to - from) / BATCH_SPANS_PER_SEARCH;
    ahead.begin(from);
    behind.begin(last - to);
    boolean met = false;
    while (!met && ahead.nearest + behind.nearest < last) {
      met =
          areOnOnePath()
              || (ahead.work <= behind.work ? ahead.advance(behind) : behind.advance(ahead));
    }
    ahead.clear(from);
    behind.clear(last - to);
    return met;
  }

  /** How many places and arcs the latest search has looked at. */
  long work() {
    return 2 * Math.min(ahead.work, behind.work);
  }

  private boolean areOnOnePath() {
    return longestPaths != null
        && (longestPaths[0].passes(ahead.nearest, last - behind.nearest)
            || longestPaths[1].passes(behind.nearest, last - ahead.nearest));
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

    Front(Groups targets) {
      start = targets.start();
      target = targets.item();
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
        int end = start[batch.get(i) + 1];
        // The last term is always 0: reading it fetches the arcs ahead of their use.
        work += 1 + end - first + (first < end ? target[first] >>> 31 : 0);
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
