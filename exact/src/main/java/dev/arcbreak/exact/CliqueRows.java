package dev.arcbreak.exact;

import dev.arcbreak.fvs.Cliques;
import dev.arcbreak.fvs.VertexGraph;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the integer program is told of a tangle that is a problem on vertices, as sets of arcs.
 *
 * @param cliques of each, at most one arc is not cut
 * @param partition cliques that share no arc. Core-guided search begins at the bound that they
 *     prove, and is many times quicker for it
 * @param cycles the triangles and squares of one-way arcs
 */
record CliqueRows(List<int[]> cliques, List<int[]> partition, List<int[]> cycles) {
  private static final int STEPS_PER_ARC = 50;

  static CliqueRows of(Cliques cliques, Workers workers) {
    VertexGraph graph = cliques.graph();
    Groups partition = cliques.partition();
    return new CliqueRows(
        asArcs(graph, cliques.cover(workers)),
        asArcs(graph, IntStream.range(0, partition.count()).mapToObj(partition::members).toList()),
        asArcs(graph, shortCycles(graph)));
  }

  private static List<int[]> asArcs(VertexGraph graph, List<int[]> sets) {
    return sets.stream().map(set -> Orders.pick(graph.arcOf(), set)).toList();
  }

  /** Each is found once, from its lowest vertex. */
  private static List<int[]> shortCycles(VertexGraph graph) {
    List<int[]> cycles = new ArrayList<>();
    int[] leadsTo = new int[graph.vertexCount()];
    Arrays.fill(leadsTo, -1);
    long steps = (long) STEPS_PER_ARC * graph.successors().item().length;
    for (int first = 0; first < leadsTo.length && steps > 0; first++) {
      for (int last : graph.predecessors().members(first)) {
        leadsTo[last] = first;
      }
      for (int second : graph.successors().members(first)) {
        for (int third : graph.successors().members(second)) {
          if (steps-- < 0 || Math.min(second, third) < first || graph.arePartners(first, third)) {
            continue;
          } else if (leadsTo[third] == first) {
            cycles.add(new int[] {first, second, third});
            continue;
          }
          steps -= graph.successors().size(third);
          for (int last : graph.successors().members(third)) {
            if (last > first && leadsTo[last] == first && !graph.arePartners(second, last)) {
              cycles.add(new int[] {first, second, third, last});
            }
          }
        }
      }
    }
    return cycles;
  }
}
