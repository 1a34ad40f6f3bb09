package dev.arcbreak.io.mermaid;

import java.util.ArrayList;
import java.util.List;

/** Groups of nodes with a link between each group and the next. Offsets count bytes. */
record Statement(List<List<Node>> groups, List<Link> links, int start, int end) {
  /**
   * A mention of a vertex.
   *
   * @param needed whether the diagram would change without it, even if its links were gone
   */
  record Node(String id, int vertex, int start, int idEnd, int end, boolean needed) {}

  /**
   * A link as written, without its id.
   *
   * @param ways how many arcs it makes between two nodes
   * @param stroke {@code normal}, {@code dotted} or {@code thick}
   */
  record Link(int ways, String id, String text, String stroke, String label) {
    static final Link ARROW = new Link(1, "", "-->", "normal", "");
  }

  /** One link between one node and another. */
  record Join(Node tail, Link link, Node head) {
    int arcs() {
      return tail.vertex == head.vertex ? Math.min(1, link.ways) : link.ways;
    }
  }

  List<Join> joins() {
    List<Join> joins = new ArrayList<>();
    for (int step = 0; step < links.size(); step++) {
      for (Node tail : groups.get(step)) {
        for (Node head : groups.get(step + 1)) {
          joins.add(new Join(tail, links.get(step), head));
        }
      }
    }
    return joins;
  }
}
