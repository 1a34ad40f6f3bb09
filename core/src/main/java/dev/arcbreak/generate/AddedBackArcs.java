package dev.arcbreak.generate;

import static dev.arcbreak.text.Checks.require;

import dev.arcbreak.Digraph;
import dev.arcbreak.generate.Generator.Sink;
import dev.arcbreak.generate.Generator.Summary;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.StrongComponents;
import java.util.stream.IntStream;

/** Distinct arcs that point backward in a topological order. */
record AddedBackArcs(int[] order, long count) implements Generator.Model {
  static AddedBackArcs to(Digraph graph, double backShare) {
    int[] from = IntStream.range(0, graph.arcCount()).map(graph::from).toArray();
    int[] to = IntStream.range(0, graph.arcCount()).map(graph::to).toArray();
    Arcs arcs = new Arcs(graph.vertexCount(), from, to, null);
    int[] rank = StrongComponents.find(arcs).of();
    require(Orders.cost(arcs, rank) == 0, "the graph has a cycle; back arcs need an acyclic graph");
    long count = Math.round(arcs.count() * backShare / (1 - backShare));
    long room = DistinctPairs.count(rank.length);
    require(
        count <= room,
        "the graph has room for " + room + " back arcs, too few for a share of " + backShare);
    return new AddedBackArcs(Orders.ranksOf(rank), count);
  }

  @Override
  public Summary draw(Rng random, Sink sink) {
    DistinctPairs pairs = new DistinctPairs(order.length, random);
    for (long arc = 0; arc < count; arc++) {
      pairs.advance();
      sink.arc(order[pairs.higher()], order[pairs.lower()]);
    }
    return new Summary(count, count);
  }
}
