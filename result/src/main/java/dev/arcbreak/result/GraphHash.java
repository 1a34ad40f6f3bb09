package dev.arcbreak.result;

import dev.arcbreak.Digraph;
import dev.arcbreak.result.json.NameRun;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;

/**
 * Tells a graph from one that was edited or read another way; it is no guard against forgery. It
 * covers the names, and the arcs in their order, however the vertices are numbered. Results store
 * it, so it must never change.
 */
final class GraphHash {
  private static final long ODD = 0x9E3779B97F4A7C15L;

  private GraphHash() {}

  static String of(Digraph graph, List<String> names, boolean withWeights) {
    long[] ofName = new long[names.size()];
    NameRun inTurn = new NameRun(names, ofName.length, vertex -> vertex);
    long hash = 0;
    for (int vertex = 0; vertex < ofName.length; vertex++) {
      String name = inTurn.next();
      for (int i = 0; i < name.length(); i++) {
        ofName[vertex] = add(ofName[vertex], name.charAt(i));
      }
      hash += add(ofName[vertex], name.length());
    }
    boolean weighted = withWeights && graph.isWeighted();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      hash = add(add(hash, ofName[graph.from(arc)]), ofName[graph.to(arc)]);
      BigDecimal weight = weighted ? graph.weight(arc).stripTrailingZeros() : BigDecimal.ONE;
      if (weighted && weight.compareTo(BigDecimal.ONE) != 0) {
        hash = add(add(hash, weight.unscaledValue().longValue()), weight.scale());
      }
    }
    return HexFormat.of().toHexDigits(hash);
  }

  private static long add(long hash, long value) {
    long product = (Long.rotateLeft(hash, 23) + value + 1) * ODD;
    return product ^ (product >>> Integer.SIZE);
  }
}
