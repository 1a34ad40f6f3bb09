package dev.arcbreak.classic;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.Orders;
import java.util.Arrays;

/**
 * A graph of clusters, with one link at each end for all arcs between two of them. The links of v
 * fill the slots from {@code start[v]} up to {@code start[v + 1]}.
 */
final class Network {
  /** How many of the graph's own vertices each cluster holds. */
  final int[] size;

  /** The weight of all links at each cluster. */
  final long[] degree;

  final int[] start;
  final int[] neighbour;

  /** The weight of a link's arcs in both directions. */
  final long[] weight;

  /** The weight of those that lead to the neighbour. */
  final long[] outward;

  private Network(int[] size, int links) {
    this.size = size;
    degree = new long[size.length];
    start = new int[size.length + 1];
    neighbour = new int[links];
    weight = new long[links];
    outward = new long[links];
  }

  static Network of(Arcs arcs) {
    int n = arcs.vertexCount();
    int[] ones = new int[n];
    Arrays.fill(ones, 1);
    Network apart = new Network(ones, 2 * arcs.count());
    for (int arc = 0; arc < arcs.count(); arc++) {
      apart.start[arcs.from()[arc]]++;
      apart.start[arcs.to()[arc]]++;
    }
    for (int v = 0; v < n; v++) {
      apart.start[v + 1] += apart.start[v];
    }
    for (int arc = 0; arc < arcs.count(); arc++) {
      int leaving = --apart.start[arcs.from()[arc]];
      int entering = --apart.start[arcs.to()[arc]];
      apart.neighbour[leaving] = arcs.to()[arc];
      apart.neighbour[entering] = arcs.from()[arc];
      apart.weight[leaving] = arcs.weight(arc);
      apart.weight[entering] = arcs.weight(arc);
      apart.outward[leaving] = arcs.weight(arc);
    }
    return apart.contract(n, Orders.identity(n));
  }

  int linkCount() {
    return start[size.length];
  }

  /** Coalesces each cluster into one vertex, and drops the links inside it. */
  Network contract(int clusterCount, int[] clusterOf) {
    Groups members = Groups.of(clusterCount, clusterOf);
    Network coarse = new Network(new int[clusterCount], linkCount());
    int[] slotFor = new int[clusterCount];
    Arrays.fill(slotFor, -1);
    for (int cluster = 0; cluster < clusterCount; cluster++) {
      coarse.start[cluster + 1] = coarse.start[cluster];
      for (int i = members.start()[cluster]; i < members.start()[cluster + 1]; i++) {
        coarse.absorb(this, members.item()[i], clusterOf, slotFor);
      }
    }
    return coarse;
  }

  private void absorb(Network fine, int v, int[] clusterOf, int[] slotFor) {
    int cluster = clusterOf[v];
    int first = start[cluster];
    int filled = start[cluster + 1];
    for (int slot = fine.start[v], end = fine.start[v + 1]; slot < end; slot++) {
      int other = clusterOf[fine.neighbour[slot]];
      if (other != cluster) {
        if (slotFor[other] < first) {
          slotFor[other] = filled;
          neighbour[filled++] = other;
        }
        weight[slotFor[other]] += fine.weight[slot];
        outward[slotFor[other]] += fine.outward[slot];
        degree[cluster] += fine.weight[slot];
      }
    }
    start[cluster + 1] = filled;
    size[cluster] += fine.size[v];
  }
}
