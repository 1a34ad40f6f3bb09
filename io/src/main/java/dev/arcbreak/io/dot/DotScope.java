package dev.arcbreak.io.dot;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A DOT graph or subgraph: its nodes, its named subgraphs and its defaults. */
final class DotScope {
  final DotStatement statement = new DotStatement();
  final int depth;

  /** What {@code node [...]} and {@code edge [...]} have set here. */
  final Map<String, String> nodes = new HashMap<>();

  final Map<String, String> edges = new HashMap<>();
  private final @Nullable DotScope parent;
  private final Map<String, DotScope> named = new HashMap<>();
  private final Set<Integer> members = new HashSet<>();

  DotScope(@Nullable DotScope parent) {
    this.parent = parent;
    depth = parent == null ? 0 : parent.depth + 1;
  }

  /** Opens a subgraph; a name that was used here before continues that subgraph. */
  DotScope open(@Nullable String name) {
    return name == null
        ? new DotScope(this)
        : named.computeIfAbsent(name, unused -> new DotScope(this));
  }

  @Nullable String nodeDefault(String name) {
    return parent == null || nodes.containsKey(name) ? nodes.get(name) : parent.nodeDefault(name);
  }

  @Nullable String edgeDefault(String name) {
    return parent == null || edges.containsKey(name) ? edges.get(name) : parent.edgeDefault(name);
  }

  /** An attribute of the current statement's edges. */
  @Nullable String ofEdge(String name) {
    String own = statement.values.get(name);
    return own == null ? edgeDefault(name) : own;
  }

  /** A node belongs to every subgraph round its mention; the graph itself keeps no list. */
  void mention(int vertex) {
    DotScope scope = this;
    while (scope.parent != null && scope.members.add(vertex)) {
      scope = scope.parent;
    }
  }

  int size() {
    return members.size();
  }

  /** The nodes in the order of their first mention in the file. */
  int[] vertices() {
    return members.stream().mapToInt(Integer::intValue).sorted().toArray();
  }
}
