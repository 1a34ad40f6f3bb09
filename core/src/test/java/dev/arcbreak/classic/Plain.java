package dev.arcbreak.classic;

import dev.arcbreak.Algorithm;
import dev.arcbreak.Digraph;
import dev.arcbreak.graph.Arcs;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Slow and obvious graph routines, on the arcs whose ids are in a collection. */
final class Plain {
  static final Algorithm.Run RUN =
      new Algorithm.Run() {
        @Override
        public long seed() {
          return 0;
        }

        @Override
        public int threads() {
          return 1;
        }

        @Override
        public boolean shouldStop() {
          return false;
        }
      };

  private Plain() {}

  /** Each pair of numbers is an arc. */
  static Arcs arcs(int... ends) {
    int[] from = IntStream.range(0, ends.length / 2).map(arc -> ends[2 * arc]).toArray();
    int[] to = IntStream.range(0, ends.length / 2).map(arc -> ends[2 * arc + 1]).toArray();
    return new Arcs(IntStream.of(ends).max().orElse(-1) + 1, from, to, null);
  }

  /** Has no loops. */
  static Arcs random(Random random, int mostVertices) {
    int n = 2 + random.nextInt(mostVertices - 1);
    int[] from = random.ints(1 + random.nextInt(3 * n), 0, n).toArray();
    int[] to = IntStream.of(from).map(v -> (v + 1 + random.nextInt(n - 1)) % n).toArray();
    return new Arcs(n, from, to, null);
  }

  static Digraph digraph(Arcs arcs) {
    Digraph.Builder builder = Digraph.builder().ensureVertices(arcs.vertexCount());
    ids(arcs).forEach(arc -> builder.addArc(arcs.from()[arc], arcs.to()[arc]));
    return builder.build();
  }

  static List<Integer> ids(Arcs arcs) {
    return list(IntStream.range(0, arcs.count()).toArray());
  }

  static List<Integer> list(int[] numbers) {
    return new ArrayList<>(IntStream.of(numbers).boxed().toList());
  }

  static boolean reaches(Arcs arcs, Collection<Integer> present, int source, int target) {
    Set<Integer> seen = new HashSet<>(Set.of(source));
    for (int before = 0; before < seen.size(); ) {
      before = seen.size();
      for (int arc : present) {
        if (seen.contains(arcs.from()[arc])) {
          seen.add(arcs.to()[arc]);
        }
      }
    }
    return seen.contains(target);
  }

  static List<Integer> onCycles(Arcs arcs, Collection<Integer> present) {
    return present.stream()
        .filter(arc -> reaches(arcs, present, arcs.to()[arc], arcs.from()[arc]))
        .toList();
  }

  static boolean links(Arcs arcs, int from, int to) {
    return ids(arcs).stream().anyMatch(arc -> arcs.from()[arc] == from && arcs.to()[arc] == to);
  }
}
