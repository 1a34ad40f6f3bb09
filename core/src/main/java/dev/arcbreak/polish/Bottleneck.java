package dev.arcbreak.polish;

import dev.arcbreak.graph.PathFinder;
import java.util.Arrays;

/** Finds an arc that lies on all cycles of a cut arc, and so can be cut in its place. */
final class Bottleneck {
  /** A long cycle with a detour round each arc would otherwise take a search for each. */
  private static final int MAX_SEARCHES = 32;

  private Bottleneck() {}

  /** The first such arc of the candidates, which it overwrites, or {@link PathFinder#NONE}. */
  static int among(int[] candidates, int count, int cutArc, PathFinder paths) {
    int left = count;
    for (int search = 0; search < MAX_SEARCHES && left > 0; search++) {
      int[] detour = paths.cycleWithout(cutArc, candidates[0]);
      if (detour.length == 0) {
        return candidates[0];
      }
      Arrays.sort(detour);
      int shared = 0;
      for (int i = 1; i < left; i++) {
        if (Arrays.binarySearch(detour, candidates[i]) >= 0) {
          candidates[shared++] = candidates[i];
        }
      }
      left = shared;
    }
    return PathFinder.NONE;
  }
}
