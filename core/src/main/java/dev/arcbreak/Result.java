package dev.arcbreak;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
    List<List<V>> layers = new ArrayList<>();
    for (int vertex : solution().order) {
      // A vertex above layer 0 follows one of the layer below it, so no layer is skipped.
      if (layerOf[vertex] == layers.size()) {
        layers.add(new ArrayList<>());
      }
      layers.get(layerOf[vertex]).add(graph().vertices().get(vertex));
    }
    return layers;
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
