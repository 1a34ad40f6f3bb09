package dev.arcbreak.polish;

import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.Permutation;
import dev.arcbreak.graph.Workers;

/**
 * Shows many paths at once, in two passes over a layering. The places are cut into blocks, with one
 * landmark in each. Every place learns which of the next 64 landmarks it leads to and which of the
 * previous 64 lead to it; two places are joined if they share one.
 */
final class Landmarks {
  private final Layering layering;
  private final int blockBits;

  /** Bit i stands for the landmark i blocks on. */
  private final long[] ahead;

  /** Bit 63 - i stands for the landmark i blocks back. */
  private final long[] behind;

  /** Passes over the places that have been landmarks before, and adds its own to them. */
  Landmarks(Layering layering, int blockBits, boolean[] used, Workers workers) {
    this.layering = layering;
    this.blockBits = blockBits;
    int n = layering.last() + 1;
    ahead = new long[n];
    behind = new long[n];
    for (int first = 0; first < n; first += 1 << blockBits) {
      int landmark = mostCentral(first, Math.min(n, first + (1 << blockBits)), used);
      used[landmark] = true;
      ahead[landmark] = 1;
      behind[landmark] = 1L << (Long.SIZE - 1);
    }
    Groups targets = layering.forward().targets();
    workers.run(
        2,
        side -> {
          if (side == 0) {
            gatherAhead(targets.start(), targets.item());
          } else {
            spreadBehind(targets.start(), targets.item());
          }
        });
  }

  /** The place on the longest path, and of those the one that joins the most neighbours. */
  private int mostCentral(int first, int end, boolean[] used) {
    Layering.Side forward = layering.forward();
    Layering.Side mirrored = layering.mirrored();
    int best = first;
    long bestScore = -1;
    for (int place = first; place < end; place++) {
      int mirror = layering.last() - place;
      long length = (long) forward.height()[place] + mirrored.height()[mirror];
      long pairs = (long) forward.targets().size(place) * mirrored.targets().size(mirror);
      // Scattering the ties keeps a mesh's landmarks from lining up along one edge.
      long tie = (char) Permutation.scramble(place);
      long score = length << Integer.SIZE | Math.min(pairs, Character.MAX_VALUE) << 16 | tie;
      if (score > bestScore && !used[place]) {
        best = place;
        bestScore = score;
      }
    }
    return best;
  }

  private void gatherAhead(int[] start, int[] target) {
    for (int place = ahead.length - 1; place >= 0; place--) {
      long bits = ahead[place];
      for (int slot = start[place], end = start[place + 1]; slot < end; slot++) {
        int blocks = blocksBetween(place, target[slot]);
        bits |= ahead[target[slot]] << blocks & maskIfInWord(blocks);
      }
      ahead[place] = bits;
    }
  }

  private void spreadBehind(int[] start, int[] target) {
    for (int place = 0; place < behind.length; place++) {
      long bits = behind[place];
      for (int slot = start[place], end = start[place + 1]; bits != 0 && slot < end; slot++) {
        int blocks = blocksBetween(place, target[slot]);
        behind[target[slot]] |= bits >>> blocks & maskIfInWord(blocks);
      }
    }
  }

  private int blocksBetween(int from, int to) {
    return (to >> blockBits) - (from >> blockBits);
  }

  private static long maskIfInWord(int shift) {
    return ((long) shift - Long.SIZE) >> 63;
  }

  /** Tells whether a path leads from one place over a landmark to a later one. */
  boolean join(int from, int to) {
    int offset = blocksBetween(from, to) - (Long.SIZE - 1);
    long aligned = offset < 0 ? behind[to] >>> -offset : behind[to] << offset;
    return (ahead[from] & aligned & maskIfInWord(offset)) != 0;
  }
}
