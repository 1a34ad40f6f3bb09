package dev.arcbreak.deps;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Parts;
import dev.arcbreak.graph.StrongComponents;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Divides a cut into steps, greedily: each frees the most vertices from all cycles for the
 * references that it removes. One arc seldom frees anything, so a step may have several.
 */
final class Steps {
  /** Arcs to look at for one step. On large graphs it limits the sets of arcs that are tried. */
  private static final int WORK = 3_000_000;

  /**
   * So many arcs are tried all the same, as long as that takes no more than a few times the work.
   */
  private static final int LEAST_TRIED = 8;

  private static final int MOST_WORK = 4 * WORK;

  /** Each arc that is tried gives up to so many sets. */
  private static final int SETS_PER_ARC = 5;

  /**
   * Arcs to cut together.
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
  private final int[] lightestFirst;
  private final BitSet pending;
  private final BitSet removed = new BitSet();

  Steps(Dependencies found, int[] cut) {
    this.found = found;
    arcs = found.arcs;
    out = Adjacency.outOf(arcs);
    in = Adjacency.into(arcs);
    lightestFirst = Orders.sortedBy(cut, found::referenceCount);
    pending = Orders.setOf(cut);
  }

  /** The arcs of the cut that no step has taken yet. */
  int[] pending() {
    return pending.stream().toArray();
  }

  /** Takes the best step that is left, with its heaviest arc first; returns null at the end. */
  @Nullable Step next() {
    if (pending.isEmpty()) {
      return null;
    }
    StrongComponents components = StrongComponents.find(arcs.where(arc -> !removed.get(arc)));
    int[] tangleOf = components.of();
    Parts tangles = Parts.of(arcs, components.count(), tangleOf, Orders.identity(tangleOf.length));
    int[] tangled = IntList.where(tangleOf.length, v -> tangles.vertices().size(tangleOf[v]) > 1);
    Stream<Step> some =
        candidates(tangles, tangleOf).stream()
            .map(set -> step(set, freedBy(set, tangles, tangleOf)));
    Step best =
        Stream.concat(some, Stream.of(step(pending, tangled)))
            .max(
                Comparator.comparingDouble(Step::freedPerReference)
                    .thenComparingInt(s -> -s.arcs().length))
            .orElseThrow();
    removed.or(Orders.setOf(best.arcs()));
    pending.andNot(removed);
    return new Step(
        Orders.sortedBy(best.arcs(), arc -> -found.referenceCount(arc)),
        best.references(),
        best.freed());
  }

  /** Each light arc alone, and the sets that free either of its ends. None spans two tangles. */
  private Set<BitSet> candidates(Parts tangles, int[] tangleOf) {
    Set<BitSet> sets = new LinkedHashSet<>();
    BitSet tried = new BitSet();
    int most = Math.max(LEAST_TRIED, WORK / SETS_PER_ARC / (arcs.count() + arcs.vertexCount()));
    long work = 0;
    for (int arc : IntStream.of(lightestFirst).filter(pending::get).limit(most).toArray()) {
      sets.add(Orders.setOf(arc));
      for (int end : new int[] {arcs.from()[arc], arcs.to()[arc]}) {
        if (tangles.vertices().size(tangleOf[end]) > 1 && !tried.get(end)) {
          tried.set(end);
          sets.add(freeing(end, out, tangleOf));
          sets.add(freeing(end, in, tangleOf));
        }
      }
      work += (long) SETS_PER_ARC * tangles.inner().size(tangleOf[arcs.from()[arc]]);
      if (work > MOST_WORK) {
        break;
      }
    }
    sets.remove(new BitSet());
    return sets;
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

  private Step step(BitSet set, int[] freed) {
    int[] ids = set.stream().toArray();
    return new Step(ids, found.referenceCount(ids), freed);
  }

  /** The vertices that a set of arcs frees in its tangle. */
  private int[] freedBy(BitSet set, Parts tangles, int[] tangleOf) {
    int tangle = tangleOf[arcs.from()[set.nextSetBit(0)]];
    int[] members = tangles.vertices().members(tangle);
    int[] left =
        IntList.filter(tangles.inner().members(tangle), a -> !set.get(a) && !removed.get(a));
    int[] after = StrongComponents.find(tangles.graphOf(tangle, left)).of();
    Groups parts = Groups.of(members.length, after);
    return Orders.pick(
        members,
        IntList.where(members.length, v -> members.length > 1 && parts.size(after[v]) == 1));
  }
}
