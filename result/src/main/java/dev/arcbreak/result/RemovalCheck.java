package dev.arcbreak.result;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.VertexWeights;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks a result of vertices to remove. */
final class RemovalCheck extends Check {

  private final BigDecimal[] weights;

  /** The removed vertices have the first places, and the order follows. */
  private final int[] place;

  RemovalCheck(NamedGraph named, Claims claims) {
    super(named, claims, named.graph().vertexCount());

    weights = new BigDecimal[graph.vertexCount()];
    place =
        places(
            Stream.concat(claims.removed.stream(), claims.order()), "\"removed\" with \"order\"");
  }

  @Override
  int itemOf(int arc) {
    return graph.from(arc);
  }

  @Override
  BigDecimal weightOf(int vertex) {
    return weights[vertex];
  }

  @Override
  String describe(int vertex) {
    return quote(vertex);
  }

  @Override
  BitSet checkAnswer() {
    claims.keptVertices.forEach(name -> kept.set(vertexNamed(name, "\"keptVertices\"")));
    checkRules(() -> claims.keepRules().vertices(named));
    readWeights();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      if (!isRemoved(graph.to(arc)) && place[graph.from(arc)] >= place[graph.to(arc)]) {
        throw new Wrong(
            describeArc(arc) + " remains although it does not point forward in the order");
      }
    }
    BitSet removed = new BitSet();
    IntStream.range(0, place.length).filter(this::isRemoved).forEach(removed::set);
    return removed;
  }

  private boolean isRemoved(int vertex) {
    return place[vertex] < claims.removed.size();
  }

  private void readWeights() {
    Arrays.fill(weights, BigDecimal.ONE);
    claims.vertexWeights.forEach(
        (name, weight) -> weights[vertexNamed(name, "\"vertexWeights\"")] = weight);
    String attribute = claims.options.get(StoredResult.VERTEX_WEIGHT);
    IntFunction<BigDecimal> inGraph =
        attribute == null
            ? v -> weights[v]
            : orWrong(() -> VertexWeights.ofAttribute(named, attribute))::of;
    for (int vertex = 0; vertex < weights.length; vertex++) {
      if (weights[vertex].signum() < 0 || weights[vertex].compareTo(inGraph.apply(vertex)) != 0) {
        throw new Wrong(quote(vertex) + " does not weigh " + weights[vertex].toPlainString());
      }
    }
    BigDecimal total = Arrays.stream(weights).reduce(BigDecimal.ZERO, BigDecimal::add);
    checkSize("total weight", claims.totalWeight, total);
  }

  /**
   * Numbers the vertices by their places, and lets arcs enter a removed one at a copy that comes
   * last. The vertex is needed if an arc from the copy back to it would close a cycle.
   */
  @Override
  int firstNeedless(BitSet removed) {
    int count = claims.removed.size();
    Digraph.Builder halves = Digraph.builder().ensureVertices(place.length + count);
    for (int i = 0; i < count; i++) {
      halves.addArc(place.length + i, i);
    }
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      int head = graph.to(arc);
      halves.addArc(place[graph.from(arc)], place[head] + (isRemoved(head) ? place.length : 0));
    }
    BitSet backward = new BitSet();
    backward.set(0, count);
    int[] inPlace = IntStream.range(0, place.length + count).toArray();
    int needless = new NeedlessCuts(halves.build(), inPlace).first(backward);
    return needless < 0 ? -1 : named.names().indexOf(claims.removed.get(needless));
  }
}
