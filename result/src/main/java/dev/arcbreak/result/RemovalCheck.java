package dev.arcbreak.result;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.VertexWeights;
import dev.arcbreak.io.source.InputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks a result of vertices to remove against the graph. It uses nothing of the solver. */
final class RemovalCheck {
  private final NamedGraph named;
  private final Digraph graph;
  private final Claims claims;
  private final CommonChecks common;
  private final BitSet kept = new BitSet();
  private final BigDecimal[] weights;

  /** The removed vertices have the first places, and the order follows. */
  private final int[] place;

  RemovalCheck(NamedGraph named, Claims claims) {
    this.named = named;
    this.graph = named.graph();
    this.claims = claims;
    common = new CommonChecks(named, claims);
    common.checkSizes();
    weights = new BigDecimal[graph.vertexCount()];
    List<String> all = Stream.concat(claims.removed.stream(), claims.order.stream()).toList();
    place = common.places(all, "\"removed\" with \"order\"");
  }

  /** Throws at the first fault, and otherwise returns what the certificate proves. */
  BigDecimal provenBound() {
    claims.keptVertices.forEach(name -> kept.set(common.vertexNamed(name, "\"keptVertices\"")));
    CommonChecks.checkRules(() -> claims.keepRules().vertices(named), kept, common::quote);
    readWeights();
    checkRemoved();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      if (!isRemoved(graph.to(arc)) && place[graph.from(arc)] >= place[graph.to(arc)]) {
        throw Wrong.because(
            common.describeArc(arc) + " remains although it does not point forward in the order");
      }
    }
    common.checkBound();
    common.checkLabels();
    if (claims.minimal) {
      checkMinimal();
    }
    return CertificateCheck.onVertices(graph, weights, kept, claims, common::quote);
  }

  private boolean isRemoved(int vertex) {
    return place[vertex] < claims.removed.size();
  }

  private void readWeights() {
    Arrays.fill(weights, BigDecimal.ONE);
    claims.vertexWeights.forEach(
        (name, weight) -> weights[common.vertexNamed(name, "\"vertexWeights\"")] = weight);
    String attribute = claims.options.get(StoredResult.VERTEX_WEIGHT);
    IntFunction<BigDecimal> inGraph =
        attribute == null ? v -> weights[v] : weightsIn(attribute)::of;
    for (int vertex = 0; vertex < weights.length; vertex++) {
      if (weights[vertex].signum() < 0 || weights[vertex].compareTo(inGraph.apply(vertex)) != 0) {
        throw Wrong.because(
            common.quote(vertex) + " does not weigh " + weights[vertex].toPlainString());
      }
    }
    BigDecimal total = Arrays.stream(weights).reduce(BigDecimal.ZERO, BigDecimal::add);
    CommonChecks.checkSize("total weight", claims.totalWeight, total);
  }

  private VertexWeights weightsIn(String attribute) {
    try {
      return VertexWeights.ofAttribute(named, attribute);
    } catch (IllegalArgumentException unreadable) {
      throw Wrong.because(String.valueOf(unreadable.getMessage()));
    }
  }

  private void checkRemoved() {
    BigDecimal sum = BigDecimal.ZERO;
    for (int vertex = 0; vertex < place.length; vertex++) {
      if (isRemoved(vertex)) {
        if (kept.get(vertex)) {
          throw Wrong.because(common.quote(vertex) + " is removed although it is kept");
        }
        sum = sum.add(weights[vertex]);
      }
    }
    if (sum.compareTo(claims.weight) != 0) {
      throw Wrong.because(
          "the removed vertices weigh "
              + sum.toPlainString()
              + ", not "
              + claims.weight.toPlainString());
    }
  }

  /**
   * Numbers the vertices by their places, and lets arcs enter a removed one at a copy that comes
   * last. The vertex is needed if an arc from the copy back to it would close a cycle.
   */
  private void checkMinimal() {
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
    if (needless >= 0) {
      throw Wrong.because(
          "the answer is not minimal: "
              + InputException.quote(claims.removed.get(needless))
              + " would close no cycle");
    }
  }
}
