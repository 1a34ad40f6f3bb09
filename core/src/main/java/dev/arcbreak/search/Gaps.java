package dev.arcbreak.search;

import java.util.Arrays;

/**
 * Prices the gaps between a vertex's neighbours, for one thread. This is the solver's hottest code:
 * it uses masks where a branch would be mispredicted half of the time.
 */
final class Gaps {
  /** Up to this many neighbours are simply sorted; more are first thinned out by a histogram. */
  private static final int FEW = 12;

  private static final int MOST_TO_SORT_BY_COUNTING = 40;
  private static final int MAX_BINS = 1024;

  /** For the caller to fill: a neighbour's position above its index, the successors first. */
  long[] keys = {};

  /** For the caller to fill: what passing each neighbour adds to the cost, by index. */
  long[] toll = {};

  /** The keys in order, between those of the two positions that fence them in. */
  private long[] sorted = {};

  private long[] gapCost = {};
  private int[] choices = {};
  private long[] binToll = {};
  private long[] binFloor = {};
  private int count;

  /** The positions of the nearest neighbours on either side of those that are still listed. */
  private int fenceBelow;

  private int fenceAbove;
  private int countBelow;

  /** Turns to a vertex with this many neighbours. */
  void begin(int neighbours) {
    if (neighbours + 2 > keys.length) {
      keys = new long[Math.max(neighbours + 2, 2 * keys.length + 2 * FEW)];
      toll = new long[keys.length];
      sorted = new long[keys.length];
      gapCost = new long[keys.length];
      choices = new int[keys.length];
      binToll = new long[Math.min(keys.length, MAX_BINS)];
      binFloor = new long[binToll.length];
    }
    count = neighbours;
    fenceBelow = -1;
    fenceAbove = Line.LENGTH;
    countBelow = 0;
  }

  static int positionOf(long key) {
    return (int) (key >> Integer.SIZE);
  }

  /** Keeps only the neighbours from one position to another, both included. */
  void keepBetween(int low, int high) {
    long[] listed = keys;
    int kept = 0;
    int below = fenceBelow;
    int above = fenceAbove;
    int dropped = 0;
    for (int i = 0, end = count; i < end; i++) {
      int at = positionOf(listed[i]);
      int isBelow = (at - low) >> 31;
      int isAbove = (high - at) >> 31;
      listed[kept] = listed[i];
      kept += 1 + (isBelow | isAbove);
      dropped -= isBelow;
      below = Math.max(below, at | ~isBelow);
      above = Math.min(above, at | (~isAbove & Line.LENGTH));
    }
    count = kept;
    fenceBelow = below;
    fenceAbove = above;
    countBelow += dropped;
  }

  /**
   * Numbers the <em>choices</em> along the line, and counts them: the gaps that cost at most the
   * tolerance more than the best. The neighbours must lie from one position to the other.
   */
  int price(int low, int high, long tolerance) {
    if (count > FEW) {
      thinOut(low, high, tolerance);
    }
    sort();
    long cost = 0;
    long least = 0;
    for (int gap = 1; gap <= count; gap++) {
      cost += toll[(int) sorted[gap]];
      gapCost[gap] = cost;
      least += (cost - least) & ((cost - least) >> 63);
    }
    long found = 0;
    for (int gap = 0; gap <= count; gap++) {
      choices[(int) found] = gap;
      found += (gapCost[gap] - least - tolerance - 1) >>> 63;
    }
    return (int) found;
  }

  /** The position at which a choice begins. */
  int after(int choice) {
    return positionOf(sorted[choices[choice]]);
  }

  /** The position at which a choice ends. */
  int before(int choice) {
    return positionOf(sorted[choices[choice] + 1]);
  }

  /** In a choice, the number of cut arcs that end later less those that end earlier. */
  int pull(int choice, int predecessors) {
    // Of the neighbours before the gap some are successors; the other predecessors come after it.
    return predecessors - countBelow - choices[choice];
  }

  /** Drops the bins at both ends in which no gap comes near the best border of two bins. */
  private void thinOut(int low, int high, long tolerance) {
    int wanted = Math.min(count - count / 4, MAX_BINS);
    int shift = Integer.SIZE - Integer.numberOfLeadingZeros((high - low) / wanted);
    int bins = ((high - low) >> shift) + 1;
    for (int bin = 0; bin < bins; bin++) {
      binToll[bin] = 0;
      binFloor[bin] = 0;
    }
    for (int i = 0; i < count; i++) {
      int bin = (positionOf(keys[i]) - low) >> shift;
      long change = toll[(int) keys[i]];
      binToll[bin] += change;
      binFloor[bin] += change & change >> 63;
    }
    long cost = 0;
    long least = 0;
    for (int bin = 0; bin < bins; bin++) {
      binFloor[bin] += cost;
      cost += binToll[bin];
      least += (cost - least) & (cost - least) >> 63;
    }
    int first = 0;
    while (binFloor[first] > least + tolerance) {
      first++;
    }
    while (binFloor[bins - 1] > least + tolerance) {
      bins--;
    }
    keepBetween(low + (first << shift), (int) Math.min(high, low + ((long) bins << shift) - 1));
  }

  private void sort() {
    sorted[0] = (long) fenceBelow << Integer.SIZE;
    sorted[count + 1] = (long) fenceAbove << Integer.SIZE;
    if (count > MOST_TO_SORT_BY_COUNTING) {
      System.arraycopy(keys, 0, sorted, 1, count);
      Arrays.sort(sorted, 1, count + 1);
      return;
    }
    for (int i = 0; i < count; i++) {
      long key = keys[i];
      long place = 1;
      for (int j = 0; j < count; j++) {
        place += (keys[j] - key) >>> 63;
      }
      sorted[(int) place] = key;
    }
  }
}
