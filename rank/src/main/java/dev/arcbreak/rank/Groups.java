package dev.arcbreak.rank;

import dev.arcbreak.Digraph;
import dev.arcbreak.graph.Orders;
import java.util.Arrays;

/** Finds the sets of items that chains of results connect, draws included. */
final class Groups {
  private Groups() {}

  /** Each item's group, numbered from 0 in the order of their best items. */
  static int[] of(Results results, int[] order) {
    int[] parent = Orders.identity(order.length);
    join(results.evidence() instanceof Games games ? games.played() : results.graph(), parent);
    int[] group = new int[order.length];
    Arrays.fill(group, -1);
    int count = 0;
    for (int item : order) {
      int root = root(item, parent);
      group[root] = group[root] < 0 ? count++ : group[root];
      group[item] = group[root];
    }
    return group;
  }

  private static void join(Digraph meetings, int[] parent) {
    for (int arc = 0; arc < meetings.arcCount(); arc++) {
      int root = root(meetings.from(arc), parent);
      parent[root(meetings.to(arc), parent)] = root;
    }
  }

  private static int root(int item, int[] parent) {
    int at = item;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
