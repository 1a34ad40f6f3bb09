package dev.arcbreak;

import dev.arcbreak.graph.StrongComponents;
import dev.arcbreak.graph.Workers;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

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
    long[] largestFirst =
        IntStream.range(0, size.length)
            .filter(component -> size[component] > 1)
            .mapToLong(component -> (long) -size[component] << 32 | component)
            .sorted()
            .toArray();
    int[] number = new int[size.length];
    Arrays.fill(number, NONE);
    int[] sizes = new int[largestFirst.length];
    for (int tangle = 0; tangle < sizes.length; tangle++) {
      number[(int) largestFirst[tangle]] = tangle;
      sizes[tangle] = size[(int) largestFirst[tangle]];
    }
    int[] tangleOf = components.of();
    Arrays.setAll(tangleOf, vertex -> number[tangleOf[vertex]]);
    return new Tangles(tangleOf, sizes);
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
