package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.util.IndexSort;
import java.util.Arrays;

/**
 * An unbiased score for a root that may have missed arcs. Its value is a sum of one term for each
 * set of arcs around it, by inclusion and exclusion. Each set that came in an order in which it
 * could be collected adds its term, divided by the chance of such an order.
 */
final class RootScorer {
  private static final int ROOT_ENDS = 0b11;

  private final Neighbourhoods seen;
  private final double[] terms;
  private final double[] chances;

  /** By arc, with the root last: the seats of its higher and lower end, and its direction. */
  private final int[] high = new int[Neighbourhoods.SEATS];

  private final int[] low = new int[Neighbourhoods.SEATS];
  private final boolean[] falls = new boolean[Neighbourhoods.SEATS];

  /** By seat, sets of arcs: those to a higher colour, from one, and to or from a lower one. */
  private final int[] outHigher = new int[Neighbourhoods.SEATS];

  private final int[] inHigher = new int[Neighbourhoods.SEATS];
  private final int[] lower = new int[Neighbourhoods.SEATS];
  private final double[] shares = new double[Neighbourhoods.SEATS];
  private int[] byColour = new int[0];
  private int count;

  RootScorer(Neighbourhoods seen, int cap) {
    this.seen = seen;
    this.terms = new double[1 << cap];
    this.chances = new double[1 << cap];
  }

  static long words(int cap) {
    return (2L << cap) + 5 * Neighbourhoods.SEATS;
  }

  double score(int root) {
    load(root);
    int sets = 1 << count;
    for (int set = 0; set < sets; set++) {
      terms[set] = valueWith(set | sets);
      chances[set] = set == 0 ? 1 : chanceOf(set);
    }
    for (int bit = 1; bit < sets; bit <<= 1) {
      for (int set = bit; set < sets; set = (set + 1) | bit) {
        terms[set] -= terms[set ^ bit];
      }
    }
    double score = 0;
    for (int set = 0; set < sets; set++) {
      score += wasCollectable(set) ? terms[set] / chances[set] : 0;
    }
    return score;
  }

  private void load(int root) {
    count = seen.arcCount(root);
    Arrays.fill(outHigher, 0);
    Arrays.fill(inHigher, 0);
    Arrays.fill(lower, 0);
    // A root within one colour is scored, but like any such arc it has no say in the shares.
    for (int arc = 0; arc < count + (seen.joinsTwoColours(root) ? 1 : 0); arc++) {
      int tail = arc == count ? 0 : seen.tailSeat(root, arc);
      int head = arc == count ? 1 : seen.headSeat(root, arc);
      falls[arc] = seen.colourAt(root, tail) > seen.colourAt(root, head);
      high[arc] = falls[arc] ? tail : head;
      low[arc] = falls[arc] ? head : tail;
      lower[high[arc]] |= 1 << arc;
      (falls[arc] ? inHigher : outHigher)[low[arc]] |= 1 << arc;
    }
    byColour =
        IndexSort.sorted(
            seen.seatCount(root), (a, b) -> seen.colourAt(root, a) - seen.colourAt(root, b));
  }

  /** The root's value in the graph of just these arcs. */
  private double valueWith(int set) {
    for (int seat : byColour) {
      double pull = 0;
      for (int rest = lower[seat] & set; rest != 0; rest &= rest - 1) {
        int arc = Integer.numberOfTrailingZeros(rest);
        pull += (falls[arc] ? 1 : 0) - shares[low[arc]];
      }
      shares[seat] =
          LocalRule.share(
              Integer.bitCount(outHigher[seat] & set),
              Integer.bitCount(inHigher[seat] & set),
              pull);
    }
    return shares[0] * (1 - shares[1]);
  }

  /** Any arc may come last, provided that the others are collected and track one of its ends. */
  private double chanceOf(int set) {
    int tracked = ROOT_ENDS;
    int trackedTwice = ROOT_ENDS;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int end = 1 << low[Integer.numberOfTrailingZeros(rest)];
      trackedTwice |= tracked & end;
      tracked |= end;
    }
    double sum = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int arc = Integer.numberOfTrailingZeros(rest);
      if (((tracked >> high[arc] | trackedTwice >> low[arc]) & 1) != 0) {
        sum += chances[set ^ (1 << arc)];
      }
    }
    return sum / Integer.bitCount(set);
  }

  /** Arcs are numbered in the order in which they came. */
  private boolean wasCollectable(int set) {
    int tracked = ROOT_ENDS;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int arc = Integer.numberOfTrailingZeros(rest);
      if (((tracked >> high[arc] | tracked >> low[arc]) & 1) == 0) {
        return false;
      }
      tracked |= 1 << low[arc];
    }
    return true;
  }
}
