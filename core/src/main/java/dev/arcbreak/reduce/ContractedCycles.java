package dev.arcbreak.reduce;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.IntList;
import java.util.BitSet;

/**
 * Lifts a packing through a {@link Contract}. The joining arcs of a run form a tree, and the tree's
 * path from where a cycle enters to where it leaves always follows the arcs' direction.
 *
 * @param oldIds the original id of each arc of the smaller graph
 */
record ContractedCycles(Arcs original, BitSet joining, int[] oldIds) {
  Cycles lift(Cycles cycles, int sizeLimit) {
    int[] depth = new int[original.vertexCount()];
    int[] upArc = rootTrees(depth);
    Cycles lifted = new Cycles();
    IntList descent = new IntList();
    for (int cycle = 0; cycle < cycles.count() && lifted.size() < sizeLimit; cycle++) {
      int end = cycles.start(cycle + 1);
      int previous = oldIds[cycles.arc(end - 1)];
      for (int slot = cycles.start(cycle); slot < end; slot++) {
        int arc = oldIds[cycles.arc(slot)];
        int entry = original.to()[previous];
        int exit = original.from()[arc];
        descent.add(arc);
        while (entry != exit) {
          if (depth[entry] >= depth[exit]) {
            lifted.extend(upArc[entry]);
            entry = original.to()[upArc[entry]];
          } else {
            descent.add(upArc[exit]);
            exit = original.from()[upArc[exit]];
          }
        }
        while (!descent.isEmpty()) {
          lifted.extend(descent.removeLast());
        }
        previous = arc;
      }
      lifted.close(cycles.amount(cycle));
    }
    return lifted;
  }

  /** Fills in each vertex's depth, from 1, and returns the arc to its parent. */
  private int[] rootTrees(int[] depth) {
    int[] ids = joining.stream().toArray();
    Arcs forest = original.select(ids);
    Adjacency[] sides = {Adjacency.outOf(forest), Adjacency.into(forest)};
    int[] upArc = new int[depth.length];
    IntList pending = new IntList();
    for (int root = 0; root < depth.length; root++) {
      if (depth[root] == 0) {
        depth[root] = 1;
        pending.add(root);
      }
      while (!pending.isEmpty()) {
        int v = pending.removeLast();
        for (Adjacency side : sides) {
          for (int slot = side.start()[v]; slot < side.start()[v + 1]; slot++) {
            int child = side.neighbour()[slot];
            if (depth[child] == 0) {
              depth[child] = depth[v] + 1;
              upArc[child] = ids[side.arc()[slot]];
              pending.add(child);
            }
          }
        }
      }
    }
    return upArc;
  }
}
