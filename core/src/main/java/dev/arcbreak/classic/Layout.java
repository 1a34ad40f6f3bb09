package dev.arcbreak.classic;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Parts;
import dev.arcbreak.graph.StrongComponents;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * An order that is refined by splitting stretches of it, with a stack of the stretches that still
 * have arcs inside. The stack takes the place of recursion.
 */
final class Layout {
  /** The stretch that begins at {@code offset}; its i-th vertex is vertex i of {@code arcs}. */
  record Piece(Arcs arcs, int offset) {}

  private final int[] order;
  private final Deque<Piece> open = new ArrayDeque<>();

  /** Starts with the strong components as the pieces, or else with the whole graph. */
  Layout(Arcs arcs, boolean byComponents) {
    order = Orders.identity(arcs.vertexCount());
    if (byComponents) {
      splitIntoComponents(new Piece(arcs, 0));
    } else if (arcs.count() > 0) {
      open.push(new Piece(arcs, 0));
    }
  }

  /**
   * Hands each piece to the step, and returns the order. A stopped run orders the rest greedily.
   */
  int[] refine(BooleanSupplier stop, Consumer<Piece> step) {
    while (!open.isEmpty()) {
      Piece piece = open.pop();
      if (stop.getAsBoolean()) {
        arrange(piece, Greedy.order(piece.arcs()));
      } else {
        step.accept(piece);
      }
    }
    return order;
  }

  /** The most vertices in any open piece. */
  int largestPiece() {
    return open.stream().mapToInt(piece -> piece.arcs().vertexCount()).max().orElse(0);
  }

  void splitIntoComponents(Piece piece) {
    StrongComponents components = StrongComponents.find(piece.arcs());
    split(piece, components.count(), components.of());
  }

  /** Puts the parts side by side, by ascending number, and opens those that have arcs inside. */
  void split(Piece piece, int partCount, int[] partOf) {
    Parts parts = Parts.of(piece.arcs(), partCount, partOf, Orders.identity(partOf.length));
    arrange(piece, parts.vertices().item());
    for (int part : IntList.where(partCount, part -> parts.inner().size(part) > 0)) {
      Arcs inner = parts.graphOf(part, parts.inner().members(part));
      open.push(new Piece(inner, piece.offset() + parts.vertices().start()[part]));
    }
  }

  /** Puts the piece's vertices into the given order. */
  void arrange(Piece piece, int[] localOrder) {
    int[] old = Arrays.copyOfRange(order, piece.offset(), piece.offset() + localOrder.length);
    System.arraycopy(Orders.pick(old, localOrder), 0, order, piece.offset(), old.length);
  }
}
