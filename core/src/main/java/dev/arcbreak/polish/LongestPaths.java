package dev.arcbreak.polish;

/**
 * One longest path from each place of a layering's side. Paths that meet stay together, so they
 * form a forest, and its preorder tells in constant time whether one of them passes a given place.
 * This lets a search jump along chains, however many of them run side by side.
 */
final class LongestPaths {
  private static final int NONE = -1;

  /** The places whose paths pass place p have the numbers from {@code number[p]} up to its end. */
  private final int[] number;

  private final int[] end;

  LongestPaths(Layering.Side side) {
    int n = side.height().length;
    int[] next = new int[n];
    int[] size = new int[n];
    for (int place = 0; place < n; place++) {
      next[place] = nextOnPath(side, place);
      size[place]++;
      if (next[place] != NONE) {
        size[next[place]] += size[place];
      }
    }
    number = new int[n];
    end = new int[n];
    int numbered = 0;
    for (int place = n - 1; place >= 0; place--) {
      if (next[place] == NONE) {
        number[place] = numbered;
        numbered += size[place];
      } else {
        number[place] = end[next[place]];
        end[next[place]] += size[place];
      }
      end[place] = number[place] + 1;
    }
  }

  private static int nextOnPath(Layering.Side side, int place) {
    int[] start = side.targets().start();
    int[] target = side.targets().item();
    for (int slot = start[place]; slot < start[place + 1]; slot++) {
      if (side.height()[target[slot]] + 1 == side.height()[place]) {
        return target[slot];
      }
    }
    return NONE;
  }

  /** Tells whether the path from one place passes the other. */
  boolean passes(int from, int to) {
    return number[to] <= number[from] && number[from] < end[to];
  }
}
