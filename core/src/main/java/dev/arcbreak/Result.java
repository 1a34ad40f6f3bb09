package dev.arcbreak;

import dev.arcbreak.graph.Groups;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A {@link Solution} in the caller's own objects.
 *
 * @param <V> the vertices
 * @param <A> the arcs
 */
public final class Result<V, A> extends ObjectAnswer<V, A, Solution> {
  private final List<A> cut;
  private final Map<A, Integer> idOfCutArc = new HashMap<>();

  Result(ObjectGraph<V, A> graph, Solution solution) {
    super(graph, solution);
    cut = graph.arcsOf(solution.cut());
  }

  /** Returns the arcs to remove, in the input's order. */
  public List<A> cut() {
    return cut;
  }

  /** Returns the vertices of each of the {@link Solution#layers() layers}, first to last. */
  public List<List<V>> layers() {
    int[] layerOf = solution().layers();
    int count = Arrays.stream(layerOf).max().orElse(-1) + 1;
    Groups layers = Groups.inOrder(count, layerOf, solution().order);
    return IntStream.range(0, count).mapToObj(i -> graph().verticesOf(layers.members(i))).toList();
  }

  /**
   * Returns a shortest cycle that restoring a cut arc would close, beginning with that arc. Where
   * the cycle leads through a precedence, the list has a gap.
   *
   * @throws IllegalArgumentException if the arc is not cut
   * @see Solution#cycleClosedBy
   */
  public List<A> cycleClosedBy(A arc) {
    Integer id;
    synchronized (idOfCutArc) {
      if (idOfCutArc.isEmpty()) {
        for (int cutArc : solution().cut()) {
          idOfCutArc.putIfAbsent(graph().arcs().get(cutArc), cutArc);
        }
      }
      id = idOfCutArc.get(arc);
    }
    if (id == null) {
      throw new IllegalArgumentException(arc + " is not cut");
    }
    return graph().arcsOf(solution().cycleClosedBy(id));
  }
}
