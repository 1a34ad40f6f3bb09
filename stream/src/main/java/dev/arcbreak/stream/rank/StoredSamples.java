package dev.arcbreak.stream.rank;

import dev.arcbreak.stream.frame.ArcList;
import dev.arcbreak.stream.frame.Run;
import dev.arcbreak.stream.util.Hashes;
import dev.arcbreak.stream.util.KeyTable;

/** Samples made of arcs that were stored before the vertices were known. */
final class StoredSamples implements Samples {
  private final int[] starts;
  private final int[] partners;
  private final long salt;
  private int mostPartners;

  StoredSamples(ArcList arcs, KeyTable numbers, long salt) {
    this.salt = salt;
    starts = new int[numbers.size() + 1];
    partners = new int[Run.arrayLength(2L * arcs.size())];
    for (int arc = 0; arc < arcs.size(); arc++) {
      starts[numbers.find(arcs.from(arc))]++;
      starts[numbers.find(arcs.to(arc))]++;
    }
    for (int vertex = 0; vertex < starts.length; vertex++) {
      mostPartners = Math.max(mostPartners, starts[vertex]);
      starts[vertex] += vertex == 0 ? 0 : starts[vertex - 1];
    }
    for (int arc = 0; arc < arcs.size(); arc++) {
      int winner = numbers.find(arcs.from(arc));
      int loser = numbers.find(arcs.to(arc));
      partners[--starts[winner]] = 2 * loser + 1;
      partners[--starts[loser]] = 2 * winner;
    }
  }

  /** The words of this many stored arcs and their index. */
  static long words(long vertices, long arcs) {
    return ArcList.words(arcs) + arcs + vertices;
  }

  @Override
  public int largestSet() {
    return mostPartners;
  }

  @Override
  public int partners(int vertex, int set, int[] into) {
    int count = 0;
    for (int i = starts[vertex]; i < starts[vertex + 1]; i++) {
      if (Hashes.below(Hashes.ofPair(salt, vertex, partners[i] / 2), SETS) == set) {
        into[count++] = partners[i];
      }
    }
    return count;
  }
}
