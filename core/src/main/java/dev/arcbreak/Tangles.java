package dev.arcbreak;

import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.StrongComponents;
import dev.arcbreak.graph.Workers;
import java.util.OptionalInt;

/**
 * A graph's strong components of more than one vertex. Within a tangle every vertex can reach every
 * other, and every cycle but a self-loop lies inside one. They are numbered from 0, largest first.
 */
public final class Tangles {
  private static final int NONE = -1;

  private final int[] tangleOf;
  private final int[] sizes;

  private Tangles(int[] tangleOf, int[] sizes) {
    this.tangleOf = tangleOf;
    this.sizes = sizes;
  }

  /** Finds the tangles in linear time. Precedences play no part. */
  public static Tangles of(Digraph graph) {
    return of(graph, 1);
  }

  /** The same on up to this many threads, which pays from about a million arcs. */
  public static Tangles of(Digraph graph, int threads) {
    Workers workers = new Workers(threads, () -> false);
    StrongComponents components = StrongComponents.find(graph.arcsAlone(), workers);
    int[] size = new int[components.count()];
    for (int component : components.of()) {
      size[component]++;
    }
    int[] tangled = IntList.where(size.length, component -> size[component] > 1);
    int[] largestFirst = Orders.sortedBy(tangled, component -> -size[component]);
    int[] number = Orders.placesIn(largestFirst, size.length);
    return new Tangles(Orders.pick(number, components.of()), Orders.pick(size, largestFirst));
  }

  /** Returns the number of tangles. */
  public int count() {
    return sizes.length;
  }

  /** Returns the number of vertices in a tangle. */
  public int size(int tangle) {
    return sizes[tangle];
  }

  /** Returns the tangle that holds a vertex, if one does. */
  public OptionalInt containing(int vertex) {
    return tangleOf[vertex] == NONE ? OptionalInt.empty() : OptionalInt.of(tangleOf[vertex]);
  }
}
