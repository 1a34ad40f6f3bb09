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
  final DotDefaults nodes = new DotDefaults();
  final DotDefaults edges = new DotDefaults();

  private final @Nullable DotScope parent;
  private final Map<String, DotScope> named = new HashMap<>();
  private final Set<Integer> members = new HashSet<>();

  DotScope(@Nullable DotScope parent) {
    this.parent = parent;
    depth = parent == null ? 0 : parent.depth + 1;
  }

  /** Opens a subgraph; a name that was used here before continues that subgraph. */
  DotScope open(@Nullable String name) {
    DotScope child =
        name == null
            ? new DotScope(this)
            : named.computeIfAbsent(name, unused -> new DotScope(this));
    child.nodes.inherit(nodes);
    child.edges.inherit(edges);
    return child;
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
