package dev.arcbreak.classic;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Looks for a path from both ends, always going on at the end that has cost less. */
final class Search {
  final Side ahead;
  final Side behind;
  private final int[] seenBy;
  private final @Nullable Sequence sequence;

  /** If a topological {@code sequence} is given, the search stays between its two ends. */
  Search(ArcLists out, ArcLists in, @Nullable Sequence sequence) {
    this.sequence = sequence;
    seenBy = new int[out.end.length];
    ahead = new Side(out);
    behind = new Side(in);
  }

  /** Tells whether a path joins two different vertices. If not, one side is exhausted. */
  boolean finds(int source, int target) {
    if (behind.mark > Integer.MAX_VALUE - 2) {
      Arrays.fill(seenBy, 0);
      behind.mark = 0;
    }
    ahead.begin(source, behind.mark + 1);
    behind.begin(target, behind.mark + 2);
    long low = sequence == null ? 0 : sequence.label(source);
    long high = sequence == null ? 0 : sequence.label(target);
    while (!ahead.isExhausted() && !behind.isExhausted()) {
      boolean met =
          ahead.workAfterStep() <= behind.workAfterStep()
              ? ahead.step(behind.mark, low, high)
              : behind.step(ahead.mark, low, high);
      if (met) {
        return true;
      }
    }
    return false;
  }

  /** One end's breadth-first search. It has reached the first {@code count} of {@code reached}. */
  final class Side {
    final int[] reached = new int[seenBy.length];
    int count;
    private final ArcLists lists;
    private int expanded;
    private int mark;
    private long work;

    private Side(ArcLists lists) {
      this.lists = lists;
    }

    boolean isExhausted() {
      return expanded == count;
    }

    private void begin(int vertex, int newMark) {
      mark = newMark;
      seenBy[vertex] = mark;
      reached[0] = vertex;
      count = 1;
      expanded = 0;
      work = 0;
    }

    private long workAfterStep() {
      return work + lists.degree(reached[expanded]) + 1;
    }

    private boolean step(int otherMark, long low, long high) {
      work = workAfterStep();
      int v = reached[expanded++];
      for (int slot = lists.start[v], end = lists.end[v]; slot < end; slot++) {
        int u = lists.neighbour[slot];
        if (seenBy[u] == otherMark) {
          return true;
        }
        if (seenBy[u] != mark
            && (sequence == null || (sequence.label(u) > low && sequence.label(u) < high))) {
          seenBy[u] = mark;
          reached[count++] = u;
        }
      }
      return false;
    }
  }
}
