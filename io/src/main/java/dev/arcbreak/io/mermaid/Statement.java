package dev.arcbreak.io.mermaid;

import java.util.List;

/** Groups of nodes with a link between each group and the next. Offsets count bytes. */
record Statement(List<List<Node>> groups, List<Link> links, int start, int end) {
  /**
   * A mention of a vertex.
   *
   * @param needed whether the diagram would change without it, even if its links were gone
   */
  record Node(int vertex, int start, int idEnd, int end, boolean needed) {}

  /** How many arcs a link makes between two nodes, and why. */
  enum Kind {
    ARROW,
    TWO_ARROWS,
    LINE,
    INVISIBLE
  }

  /**
   * A link as written, without its id.
   *
   * @param arrow a link of the same stroke with one head
   */
  record Link(Kind kind, String id, String text, String arrow, String label) {
    int arcsBetween(Node tail, Node head) {
      if (kind == Kind.INVISIBLE) {
        return 0;
      }
      return kind == Kind.ARROW || tail.vertex == head.vertex ? 1 : 2;
    }
  }
}
