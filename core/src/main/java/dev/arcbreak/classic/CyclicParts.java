package dev.arcbreak.classic;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.StrongComponents;
import java.util.Arrays;
import java.util.List;

/** Splits a graph without loops into strong parts that share no cycle. */
final class CyclicParts {
  private CyclicParts() {}

  /** The strong components that have arcs or, with {@code blocks}, their biconnected parts. */
  static List<Subgraph> of(Subgraph graph, boolean blocks) {
    Arcs arcs = graph.arcs();
    int[] component = StrongComponents.find(arcs).of();
    int[] partOf = Orders.pick(component, arcs.from());
    Arrays.setAll(partOf, arc -> partOf[arc] == component[arcs.to()[arc]] ? partOf[arc] : -1);
    if (blocks) {
      refineToBlocks(arcs, component, partOf);
    }
    Groups members = Groups.of(arcs.vertexCount(), partOf);
    int[] localId = new int[arcs.vertexCount()];
    return Arrays.stream(IntList.where(members.count(), part -> members.size(part) > 0))
        .mapToObj(part -> extract(graph, members.members(part), localId))
        .toList();
  }

  /**
   * Hopcroft and Tarjan's search, blind to direction. A block is named for its first tree child.
   */
  private static void refineToBlocks(Arcs arcs, int[] component, int[] partOf) {
    Network links = Network.of(arcs);
    int n = arcs.vertexCount();
    int[] cursor = links.start.clone();
    int[] visit = new int[n];
    int[] low = new int[n];
    int[] parent = new int[n];
    IntList visited = new IntList();
    for (int root = 0; root < n; root++) {
      int v = visit[root] == 0 ? root : -1;
      parent[root] = v < 0 ? parent[root] : -1;
      while (v >= 0) {
        if (visit[v] == 0) {
          visited.add(v);
          visit[v] = visited.size();
          low[v] = visit[v];
        }
        if (cursor[v] == links.start[v + 1]) {
          if (parent[v] >= 0) {
            low[parent[v]] = Math.min(low[parent[v]], low[v]);
          }
          v = parent[v];
          continue;
        }
        int u = links.neighbour[cursor[v]++];
        if (component[u] == component[v] && visit[u] == 0) {
          parent[u] = v;
          v = u;
        } else if (component[u] == component[v]) {
          low[v] = Math.min(low[v], visit[u]);
        }
      }
    }
    int[] blockAbove = new int[n];
    for (int v : visited.toArray()) {
      blockAbove[v] = parent[v] < 0 || low[v] >= visit[parent[v]] ? v : blockAbove[parent[v]];
    }
    for (int arc = 0; arc < partOf.length; arc++) {
      int from = arcs.from()[arc];
      int to = arcs.to()[arc];
      partOf[arc] = partOf[arc] < 0 ? -1 : blockAbove[visit[from] > visit[to] ? from : to];
    }
  }

  /** Renumbers the part's vertices, keeping their order. Each is the tail of one of its arcs. */
  private static Subgraph extract(Subgraph graph, int[] ids, int[] localId) {
    Arcs chosen = graph.arcs().select(ids);
    int[] vertices = Arrays.stream(chosen.from()).sorted().distinct().toArray();
    for (int i = 0; i < vertices.length; i++) {
      localId[vertices[i]] = i;
    }
    return new Subgraph(
        chosen.renumbered(vertices.length, localId), Orders.pick(graph.inputArc(), ids));
  }
}
