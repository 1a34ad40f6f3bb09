package dev.arcbreak.spark;

import dev.arcbreak.Digraph;
import dev.arcbreak.Solver;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.stream.util.KeyTable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.spark.TaskKilledException;

/**
 * Reorders one stretch with the single-machine solver, as one window or, past the limit, several.
 * An arc that leaves a window costs the same however the window is ordered, so the cost cannot
 * rise.
 */
final class Windows {
  /** The vertices' names, in the order so far. */
  private final int[] names;

  /** The arcs inside, between vertices that are numbered by their place in the first order. */
  private final Arcs arcs;

  private final long crossing;
  private int mostVertices;
  private int mostArcs;

  Windows(List<Parcel> unordered) {
    List<Parcel> parcels =
        unordered.stream().sorted(Comparator.comparingInt(Parcel::sender)).toList();
    names =
        parcels.stream()
            .flatMapToLong(parcel -> Arrays.stream(parcel.vertices()))
            .sorted()
            .mapToInt(vertex -> (int) vertex)
            .toArray();
    KeyTable places = new KeyTable(0);
    for (int name : names) {
      places.add(name);
    }
    int[] from = new int[parcels.stream().mapToInt(parcel -> parcel.ends().length / 2).sum()];
    int[] to = new int[from.length];
    int arc = 0;
    for (Parcel parcel : parcels) {
      for (int i = 0; i < parcel.ends().length; i += 2, arc++) {
        from[arc] = places.find(parcel.ends()[i]);
        to[arc] = places.find(parcel.ends()[i + 1]);
      }
    }
    long[] weights = parcels.stream().flatMapToLong(p -> Arrays.stream(p.weights())).toArray();
    arcs = new Arcs(names.length, from, to, weights.length == 0 ? null : weights);
    crossing = parcels.stream().mapToLong(Parcel::crossing).sum();
  }

  /**
   * The names in their new order, and what that order costs with the arcs into earlier stretches.
   */
  record Solved(int[] names, Tally tally) {}

  Solved solve(Solver solver, Size limit) {
    int[] laterEnd = new int[arcs.count()];
    Arrays.setAll(laterEnd, arc -> Math.max(arcs.from()[arc], arcs.to()[arc]));
    Groups arcsByLaterEnd = Groups.of(names.length, laterEnd);
    int[] order = new int[names.length];
    for (int first = 0; first < order.length; ) {
      Digraph window = longestWindow(first, arcsByLaterEnd, limit);
      int[] inside = solver.solve(window, Orders.identity(window.vertexCount())).order();
      if (Thread.currentThread().isInterrupted()) {
        // The solver has stopped short, and a second attempt would not give the same order.
        throw new TaskKilledException();
      }
      for (int i = 0; i < inside.length; i++) {
        order[first + i] = first + inside[i];
      }
      first += inside.length;
      mostVertices = Math.max(mostVertices, window.vertexCount());
      mostArcs = Math.max(mostArcs, window.arcCount());
    }
    long cost = crossing + Orders.cost(arcs, Orders.ranksOf(order));
    return new Solved(
        Arrays.stream(order).map(place -> names[place]).toArray(),
        new Tally(cost, mostVertices, mostArcs));
  }

  private Digraph longestWindow(int first, Groups arcsByLaterEnd, Size limit) {
    Digraph.Builder window = Digraph.builder();
    int end = (int) Math.min(names.length, first + limit.vertices());
    for (int vertex = first; vertex < end; vertex++) {
      int[] inside =
          IntList.filter(
              arcsByLaterEnd.members(vertex),
              arc -> Math.min(arcs.from()[arc], arcs.to()[arc]) >= first);
      if ((long) window.arcCount() + inside.length > limit.arcs()) {
        break;
      }
      window.ensureVertices(vertex - first + 1);
      for (int arc : inside) {
        window.addArc(arcs.from()[arc] - first, arcs.to()[arc] - first, arcs.weight(arc));
      }
    }
    return window.build();
  }
}
