package dev.arcbreak.io.dot;

import dev.arcbreak.io.dot.DotStatement.End;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A DOT graph or subgraph: its nodes, its named subgraphs and its defaults. */
final class DotScope {
  /** What {@code node [...]} and {@code edge [...]} have set here. */
  final Map<String, String> ofNodes = new HashMap<>();

  final Map<String, String> ofEdges = new HashMap<>();
  private final @Nullable DotScope parent;
  private final Map<String, DotScope> named = new HashMap<>();
  private final Map<Integer, End> members = new HashMap<>();

  DotScope(@Nullable DotScope parent) {
    this.parent = parent;
  }

  /** Opens a subgraph; a name that was used here before continues that subgraph. */
  DotScope open(@Nullable String name) {
    return name == null ? new DotScope(this) : named.computeIfAbsent(name, n -> new DotScope(this));
  }

  @Nullable String nodeDefault(String name) {
    String own = ofNodes.get(name);
    return own != null || parent == null ? own : parent.nodeDefault(name);
  }

  @Nullable String edgeDefault(String name) {
    String own = ofEdges.get(name);
    return own != null || parent == null ? own : parent.edgeDefault(name);
  }

  /** A node belongs to every subgraph round its mention; the graph itself keeps no list. */
  void mention(End node) {
    if (parent != null && !members.containsKey(node.vertex)) {
      End member = members.computeIfAbsent(node.vertex, vertex -> new End());
      member.vertex = node.vertex;
      member.start = node.start;
      member.nameEnd = node.nameEnd;
      member.end = node.nameEnd;
      parent.mention(node);
    }
  }

  /** The nodes in the order of their first mention in the file. */
  List<End> nodes() {
    return members.values().stream().sorted(Comparator.comparingInt(node -> node.vertex)).toList();
  }
}
