package dev.arcbreak.fvs;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A graph of mostly kept arcs, seen as a problem on vertices. Each arc that may be cut is a vertex,
 * and leads to those that follow it over kept arcs alone.
 *
 * @param arcOf the arc that each vertex stands for
 * @param looped the vertices that lead to themselves, and so must go
 * @param partners those to which a vertex leads and which lead back, ascending. They are not listed
 *     among the successors and predecessors
 */
public record VertexGraph(
    int[] arcOf,
    long[] weight,
    BitSet looped,
    Groups partners,
    Groups successors,
    Groups predecessors) {
  /** A long path of kept arcs could make the view as large as the square of the graph. */
  private static final int MOST_STEPS_PER_ARC = 16;

  /**
   * The view, or null if it would be too large or so many arcs may be cut that moving their ends is
   * the better search.
   */
  public static @Nullable VertexGraph of(Arcs arcs, IntPredicate kept) {
    int[] arcOf = IntList.where(arcs.count(), kept.negate());
    if (arcOf.length > Math.min(arcs.count() / 2, arcs.vertexCount())) {
      return null;
    }
    int[] target = arcs.to().clone();
    long[] weight = new long[arcOf.length];
    for (int vertex = 0; vertex < arcOf.length; vertex++) {
      target[arcOf[vertex]] = ~vertex;
      weight[vertex] = arcs.weight(arcOf[vertex]);
    }
    Groups out = Groups.of(arcs.vertexCount(), arcs.from(), target, Workers.single());
    IntList tails = new IntList();
    IntList heads = new IntList();
    IntList open = new IntList();
    int[] seenFrom = new int[arcs.vertexCount()];
    Arrays.fill(seenFrom, -1);
    long stepsLeft = Math.min(1 << 30, (long) MOST_STEPS_PER_ARC * arcs.count());
    for (int vertex = 0; vertex < arcOf.length && stepsLeft >= 0; vertex++) {
      for (open.add(arcs.to()[arcOf[vertex]]); !open.isEmpty(); ) {
        int at = open.removeLast();
        stepsLeft -= out.size(at);
        for (int slot = out.start()[at]; slot < out.start()[at + 1]; slot++) {
          int next = out.item()[slot];
          if (next < 0) {
            tails.add(vertex);
            heads.add(~next);
          } else if (seenFrom[next] != vertex) {
            seenFrom[next] = vertex;
            open.add(next);
          }
        }
      }
    }
    return stepsLeft < 0 ? null : sorted(arcOf, weight, tails.toArray(), heads.toArray());
  }

  /** Tells partners from other neighbours. The tails ascend, and -1 hides an arc from a group. */
  private static VertexGraph sorted(int[] arcOf, long[] weight, int[] tails, int[] heads) {
    int count = weight.length;
    Workers one = Workers.single();
    Groups in = Groups.of(count, heads, tails, one);
    int[] leadsTo = new int[count];
    Arrays.fill(leadsTo, -1);
    int[] partnerOf = new int[tails.length];
    int[] oneWayTails = tails.clone();
    BitSet looped = new BitSet();
    for (int vertex = 0, arc = 0; vertex < count; vertex++) {
      for (int slot = in.start()[vertex]; slot < in.start()[vertex + 1]; slot++) {
        leadsTo[in.item()[slot]] = vertex;
      }
      looped.set(vertex, leadsTo[vertex] == vertex);
      for (; arc < tails.length && tails[arc] == vertex; arc++) {
        boolean opposed = leadsTo[heads[arc]] == vertex;
        partnerOf[arc] = opposed && heads[arc] != vertex ? heads[arc] : -1;
        if (opposed) {
          oneWayTails[arc] = -1;
          heads[arc] = -1;
        }
      }
    }
    return new VertexGraph(
        arcOf,
        weight,
        looped,
        Groups.of(count, partnerOf, tails, one),
        Groups.of(count, oneWayTails, heads, one),
        Groups.of(count, heads, tails, one));
  }

  public int vertexCount() {
    return weight.length;
  }

  public boolean arePartners(int one, int other) {
    return slotOf(one, other) >= 0;
  }

  /** The slot of one vertex among another's partners, or a negative number. */
  int slotOf(int vertex, int partner) {
    int[] start = partners.start();
    return Arrays.binarySearch(partners.item(), start[vertex], start[vertex + 1], partner);
  }
}
