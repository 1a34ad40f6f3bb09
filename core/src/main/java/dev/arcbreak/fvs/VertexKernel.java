package dev.arcbreak.fvs;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Cycles;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a feedback vertex set problem after {@link VertexRules}. Any answer for the
 * kernel lifts to one for the input that weighs what the forced vertices do more.
 */
public final class VertexKernel {
  private final int[] forced;
  private final int[] loops;
  private final Paths paths;
  private final Funnels funnels;
  private final boolean keepsMinimal;
  private final int[] vertices;

  /** Absent where there was no time for the rules, and the kernel is the input. */
  private final int @Nullable [] arcIds;

  private final Arcs arcs;

  private VertexKernel(Arcs input, VertexRules rules) {
    boolean untouched = rules.hasStopped();
    rules.apply();
    forced = rules.forced.toArray();
    loops = rules.loops.toArray();
    paths = rules.paths;
    funnels = rules.funnels;
    keepsMinimal = rules.keepsMinimal;
    int vertexCount = input.vertexCount();
    if (untouched) {
      vertices = Orders.identity(vertexCount);
      arcIds = null;
      arcs = input;
      return;
    }
    EditableGraph graph = rules.graph;
    int[] newId = new int[vertexCount];
    IntList left = new IntList();
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      newId[vertex] = left.size();
      if (graph.out.degree(vertex) + graph.in.degree(vertex) > 0) {
        left.add(vertex);
      }
    }
    vertices = left.toArray();
    arcIds = new int[graph.arcCount()];
    arcs = new Arcs(vertices.length, new int[arcIds.length], new int[arcIds.length], null);
    for (int id = 0, arc = 0; id < graph.idLimit(); id++) {
      if (graph.isLive(id)) {
        arcs.from()[arc] = newId[graph.tail(id)];
        arcs.to()[arc] = newId[graph.head(id)];
        arcIds[arc++] = id;
      }
    }
  }

  /**
   * Reduces in linear time. The vertices that must stay must not form a cycle.
   *
   * @param liftsCycles leaves out the rules whose gain a packing of cycles cannot show
   * @param hurry ends the work early, with a larger kernel
   */
  public static VertexKernel of(
      Arcs graph, VertexCosts costs, boolean liftsCycles, BooleanSupplier hurry) {
    return new VertexKernel(graph, new VertexRules(graph, costs, liftsCycles, hurry));
  }

  /** The vertices of the input that go whatever the kernel's answer is, or others as heavy. */
  public int[] forced() {
    return forced;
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
    BitSet removed = new BitSet();
    Arrays.stream(forced).forEach(removed::set);
    Arrays.stream(answer).forEach(vertex -> removed.set(original(vertex)));
    funnels.unfold(removed);
    return removed;
  }

  /** Tells whether a minimal answer is sure to be minimal still when it is lifted. */
  public boolean keepsMinimal() {
    return keepsMinimal;
  }

  /**
   * Appends to the open cycle the path of the input that an arc of the kernel stands for. The
   * vertices inside it carry no more of a packing than an end of the arc does, and cost no less.
   */
  public void liftArc(int arc, Cycles into) {
    if (arcIds == null) {
      into.extend(arc);
    } else {
      paths.expand(arcIds[arc], into);
    }
  }

  /** Appends the cycle that forced a vertex, by its place in {@link #forced}; no two meet. */
  public void liftLoop(int index, Cycles into) {
    paths.expand(loops[index], into);
  }
}
