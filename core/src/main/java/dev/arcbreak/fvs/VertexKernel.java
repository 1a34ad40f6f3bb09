package dev.arcbreak.fvs;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a feedback vertex set problem after {@link VertexRules}. Any answer for the
 * kernel lifts to one for the input that weighs what the forced vertices do more.
 */
public final class VertexKernel {
  private final VertexRules rules;
  private final int[] vertices;

  /** Absent where there was no time for the rules, and the kernel is the input. */
  private final int @Nullable [] arcIds;

  private final Arcs arcs;

  /**
   * Reduces in linear time. The vertices that must stay must not form a cycle.
   *
   * @param liftsCycles leaves out the rules whose gain a packing of cycles cannot show
   * @param hurry ends the work early, with a larger kernel
   */
  public VertexKernel(Arcs input, VertexCosts costs, boolean liftsCycles, BooleanSupplier hurry) {
    rules = new VertexRules(input, costs, liftsCycles, hurry);
    boolean untouched = rules.hasStopped();
    rules.apply();
    int vertexCount = input.vertexCount();
    if (untouched) {
      vertices = Orders.identity(vertexCount);
      arcIds = null;
      arcs = input;
      return;
    }
    EditableGraph graph = rules.graph;
    vertices = IntList.where(vertexCount, vertex -> graph.degree(vertex) > 0);

    arcIds = graph.liveIds(arc -> true);
    arcs = graph.select(arcIds).renumbered(vertices.length, Orders.placesIn(vertices, vertexCount));
  }

  /** The vertices of the input that go whatever the kernel's answer is, or others as heavy. */
  public int[] forced() {
    return rules.forced.toArray();
  }

  public Arcs arcs() {
    return arcs;
  }

  /** The input's id of a vertex of the kernel. */
  public int original(int vertex) {
    return vertices[vertex];
  }

  /** The input's vertices to remove, given those of the kernel. */
  public BitSet lift(int[] answer) {
    BitSet removed = Orders.setOf(forced());
    removed.or(Orders.setOf(Orders.pick(vertices, answer)));
    rules.funnels.unfold(removed);
    return removed;
  }

  /** Tells whether a minimal answer is sure to be minimal still when it is lifted. */
  public boolean keepsMinimal() {
    return rules.keepsMinimal;
  }

  /**
   * Appends to the open cycle the path of the input that an arc of the kernel stands for. The
   * vertices inside it carry no more of a packing than an end of the arc does, and cost no less.
   */
  public void liftArc(int arc, Cycles into) {
    if (arcIds == null) {
      into.extend(arc);
    } else {
      rules.paths.expand(arcIds[arc], into);
    }
  }

  /** Appends the cycle that forced a vertex, by its place in {@link #forced}; no two meet. */
  public void liftLoop(int index, Cycles into) {
    rules.paths.expand(rules.loops.get(index), into);
  }
}
