package dev.arcbreak.deps;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.StrongComponents;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Divides a cut into steps, greedily: each frees the most vertices from all cycles for the
 * references that it removes. One arc seldom frees anything, so a step may have several.
 */
final class Steps {
  /** Arcs to look at for one step. On large graphs it limits the sets of arcs that are tried. */
  private static final int WORK = 3_000_000;

  private static final int LEAST_TRIED = 8;

  /**
   * Arcs to cut together, heaviest first.
   *
   * @param freed the vertices that lie on no cycle afterwards, but did before
   */
  record Step(int[] arcs, long references, int[] freed) {
    double freedPerReference() {
      return (double) freed.length / references;
    }
  }

  private final Dependencies found;
  private final Arcs arcs;
  private final Adjacency out;
  private final Adjacency in;
  private final BitSet pending = new BitSet();
  private final BitSet removed = new BitSet();

  Steps(Dependencies found, int[] cut) {
    this.found = found;
    arcs = found.arcs();
    out = Adjacency.outOf(arcs);
    in = Adjacency.into(arcs);
    IntStream.of(cut).forEach(pending::set);
  }

  /** The arcs of the cut that no step has taken yet. */
  int[] pending() {
    return pending.stream().toArray();
  }

  /** Takes the best step that is left, or returns null at the end. */
  @Nullable Step next() {
    if (pending.isEmpty()) {
      return null;
    }
    int[] tangle = tanglesWithout(new BitSet());
    Step best =
        candidates(tangle).stream()
            .map(set -> step(set, tangle))
            .max(
                Comparator.comparingDouble(Step::freedPerReference)
                    .thenComparingInt(s -> -s.arcs().length))
            .orElseThrow();
    for (int arc : best.arcs()) {
      pending.clear(arc);
      removed.set(arc);
    }
    return best;
  }

  /** Each light arc alone, the sets that free either of its ends, and all that is left. */
  private Set<BitSet> candidates(int[] tangle) {
    Set<BitSet> sets = new LinkedHashSet<>();
    BitSet tried = new BitSet();
    int most = Math.max(LEAST_TRIED, WORK / (5 * (arcs.count() + arcs.vertexCount())));
    for (int arc : sorted(pending, 1).limit(most).toArray()) {
      BitSet alone = new BitSet();
      alone.set(arc);
      sets.add(alone);
      for (int end : new int[] {arcs.from()[arc], arcs.to()[arc]}) {
        if (tangle[end] >= 0 && !tried.get(end)) {
          tried.set(end);
          sets.add(freeing(end, out, tangle));
          sets.add(freeing(end, in, tangle));
        }
      }
    }
    sets.add((BitSet) pending.clone());
    sets.remove(new BitSet());
    return sets;
  }

  /** Lightest first for the sign 1, and heaviest first for -1. */
  private IntStream sorted(BitSet set, long sign) {
    return set.stream()
        .mapToLong(arc -> (sign * found.referenceCount(arc)) << 32 | arc)
        .sorted()
        .mapToInt(key -> (int) key);
  }

  /** The pending arcs that leave all that a vertex reaches over arcs that stay, or return to it. */
  private BitSet freeing(int start, Adjacency direction, int[] tangle) {
    BitSet reached = new BitSet();
    IntList queue = new IntList();
    IntList exits = new IntList();
    queue.add(start);
    for (int next = 0; next < queue.size(); next++) {
      int vertex = queue.get(next);
      for (int slot = direction.start()[vertex]; slot < direction.start()[vertex + 1]; slot++) {
        int other = direction.neighbour()[slot];
        if (tangle[other] != tangle[start] || removed.get(direction.arc()[slot])) {
          continue;
        }
        if (pending.get(direction.arc()[slot])) {
          exits.add(slot);
        } else if (!reached.get(other)) {
          reached.set(other);
          queue.add(other);
        }
      }
    }
    BitSet set = new BitSet();
    for (int slot : exits.toArray()) {
      set.set(direction.arc()[slot], !reached.get(direction.neighbour()[slot]));
    }
    return set;
  }

  private Step step(BitSet set, int[] before) {
    int[] after = tanglesWithout(set);
    int[] ids = sorted(set, -1).toArray();
    return new Step(
        ids,
        found.referenceCount(ids),
        IntStream.range(0, after.length).filter(v -> before[v] >= 0 && after[v] < 0).toArray());
  }

  /** A number for each vertex's tangle, or -1 where it lies on no cycle. */
  private int[] tanglesWithout(BitSet set) {
    int[] ids =
        IntStream.range(0, arcs.count()).filter(a -> !set.get(a) && !removed.get(a)).toArray();
    StrongComponents components = StrongComponents.find(Adjacency.outOf(arcs.select(ids)));
    int[] size = new int[components.count()];
    IntStream.of(components.of()).forEach(component -> size[component]++);
    return IntStream.of(components.of()).map(c -> size[c] > 1 ? c : -1).toArray();
  }
}
