package dev.arcbreak.exact;

import dev.arcbreak.graph.Arcs;
import java.util.Arrays;
import java.util.List;

/** What deciding each arc has lately added to the bound, for each unit that its share moved. */
final class BranchingGains {
  private static final double MEMORY = 0.5;
  private static final double FIRST = 1;
  private static final double LEAST_MOVE = 0.05;

  private final double[] ifKept;
  private final double[] ifCut;

  /** Starts from high hopes, so that every likely arc gets tried. */
  BranchingGains(Arcs arcs) {
    ifKept = new double[arcs.count()];
    Arrays.setAll(ifKept, arc -> FIRST * (double) arcs.weight(arc));
    ifCut = ifKept.clone();
  }

  /** The mean of several records. */
  BranchingGains(List<BranchingGains> records) {
    ifKept = new double[records.get(0).ifKept.length];
    ifCut = new double[ifKept.length];
    for (BranchingGains gains : records) {
      for (int arc = 0; arc < ifKept.length; arc++) {
        ifKept[arc] += gains.ifKept[arc] / records.size();
        ifCut[arc] += gains.ifCut[arc] / records.size();
      }
    }
  }

  /** Up to this many free arcs, best first. */
  int[] mostPromising(int count, Relaxation relaxation) {
    int[] best = new int[count + 1];
    double[] promises = new double[count + 1];
    int found = 0;
    for (int arc = 0; arc < relaxation.state.length; arc++) {
      if (relaxation.state[arc] == Relaxation.FREE) {
        double promise = promise(arc, relaxation.share(arc));
        int place = found;
        for (; place > 0 && promises[place - 1] < promise; place--) {
          best[place] = best[place - 1];
          promises[place] = promises[place - 1];
        }
        best[place] = arc;
        promises[place] = promise;
        found = Math.min(count, found + 1);
      }
    }
    return Arrays.copyOf(best, found);
  }

  private double promise(int arc, double share) {
    double move = share * (1 - share);
    return ifKept[arc] * ifCut[arc] * move * Math.abs(move);
  }

  void record(int arc, double share, double keptGain, double cutGain) {
    if (share > LEAST_MOVE && share < 1 - LEAST_MOVE) {
      ifKept[arc] = MEMORY * ifKept[arc] + (1 - MEMORY) * keptGain / share;
      ifCut[arc] = MEMORY * ifCut[arc] + (1 - MEMORY) * cutGain / (1 - share);
    }
  }
}
