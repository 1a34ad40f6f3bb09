package dev.arcbreak.classic;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.StrongComponents;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * An order that is refined by splitting stretches of it, with a stack of the stretches that still
 * have arcs inside. The stack takes the place of recursion.
 */
final class Layout {
  /** The stretch that begins at {@code offset}; its i-th vertex is vertex i of {@code arcs}. */
  record Piece(Arcs arcs, int offset) {}

  private final int[] order;
  private final Deque<Piece> open = new ArrayDeque<>();

  /** Starts with the whole graph as the only piece. */
  Layout(Arcs arcs) {
    order = Orders.identity(arcs.vertexCount());
    if (arcs.count() > 0) {
      open.push(new Piece(arcs, 0));
    }
  }

  /** Starts with the strong components as the pieces. */
  static Layout ofComponents(Arcs arcs) {
    Layout layout = new Layout(arcs);
    if (layout.hasPiece()) {
      layout.splitIntoComponents(layout.take());
    }
    return layout;
  }

  boolean hasPiece() {
    return !open.isEmpty();
  }

  Piece take() {
    return open.pop();
  }

  /** The most vertices in any open piece. */
  int largestPiece() {
    return open.stream().mapToInt(piece -> piece.arcs().vertexCount()).max().orElse(0);
  }

  void splitIntoComponents(Piece piece) {
    StrongComponents components = StrongComponents.find(Adjacency.outOf(piece.arcs()));
    split(piece, components.count(), components.of());
  }

  /** Puts the parts side by side, by ascending number, and opens those that have arcs inside. */
  void split(Piece piece, int partCount, int[] partOf) {
    Arcs arcs = piece.arcs();
    Groups vertices = Groups.of(partCount, partOf);
    arrange(piece, vertices.item());
    int[] place = Orders.ranksOf(vertices.item());
    int[] partOfArc = new int[arcs.count()];
    for (int arc = 0; arc < partOfArc.length; arc++) {
      int part = partOf[arcs.from()[arc]];
      partOfArc[arc] = part == partOf[arcs.to()[arc]] ? part : -1;
    }
    Groups inner = Groups.of(partCount, partOfArc);
    for (int part = 0; part < partCount; part++) {
      if (inner.size(part) > 0) {
        int first = vertices.start()[part];
        Arcs chosen = arcs.select(inner.members(part));
        for (int arc = 0; arc < chosen.count(); arc++) {
          chosen.from()[arc] = place[chosen.from()[arc]] - first;
          chosen.to()[arc] = place[chosen.to()[arc]] - first;
        }
        Arcs local = chosen.onVertices(vertices.size(part));
        open.push(new Piece(local, piece.offset() + first));
      }
    }
  }

  /** Puts the piece's vertices into the given order. */
  void arrange(Piece piece, int[] localOrder) {
    int[] arranged = new int[localOrder.length];
    for (int i = 0; i < arranged.length; i++) {
      arranged[i] = order[piece.offset() + localOrder[i]];
    }
    System.arraycopy(arranged, 0, order, piece.offset(), arranged.length);
  }

  /** The order. Pieces that a stopped run has left open are ordered greedily. */
  int[] finish() {
    while (hasPiece()) {
      Piece piece = take();
      arrange(piece, Greedy.order(piece.arcs()));
    }
    return order;
  }
}
