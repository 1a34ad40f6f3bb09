package dev.arcbreak.result;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.source.InputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks a result's order, cut and sums against the graph. It uses nothing of the solver. */
final class CutCheck {
  private final Digraph given;

  /** The given graph with the result's precedences, to whose ids its cycles refer. */
  private final Digraph graph;

  private final List<String> names;
  private final Claims claims;
  private final BitSet kept = new BitSet();
  private final BitSet cut = new BitSet();
  private final int[] place;

  CutCheck(NamedGraph named, Claims claims) {
    this.given = named.graph();
    this.names = named.names();
    this.claims = claims;
    graph =
        given.withPrecedences(
            claims.before.stream().mapToInt(pair -> vertexNamed(pair.getKey())).toArray(),
            claims.before.stream().mapToInt(pair -> vertexNamed(pair.getValue())).toArray());
    place = new int[graph.vertexCount()];
  }

  private int vertexNamed(String name) {
    int vertex = names.indexOf(name);
    if (vertex < 0) {
      throw Wrong.because("\"before\" has the unknown vertex " + InputException.quote(name));
    }
    return vertex;
  }

  /** Throws at the first fault, and otherwise returns what the certificate proves. */
  BigDecimal provenBound() {
    checkSize("number of vertices", claims.vertices, BigDecimal.valueOf(graph.vertexCount()));
    checkSize("number of arcs", claims.arcs, BigDecimal.valueOf(graph.arcCount()));
    checkSize("total weight", claims.totalWeight, graph.totalWeight());
    for (int arc : claims.kept) {
      kept.set(known(arc, "\"kept\""));
    }
    Arrays.stream(given.keptArcs()).forEach(kept::set);
    placeVertices();
    checkPrecedences(given);
    checkPrecedences(graph);
    checkCut();
    checkBound();
    if (claims.minimal) {
      int needless = new NeedlessCuts(graph, place).first(cut);
      if (needless >= 0) {
        throw Wrong.because(
            "the cut is not minimal: " + describe(needless) + " would close no cycle");
      }
    }
    checkOptima();
    return CertificateCheck.provenBound(graph, kept, claims);
  }

  private static void checkSize(String what, @Nullable BigDecimal claimed, BigDecimal actual) {
    if (claimed != null && claimed.compareTo(actual) != 0) {
      throw Wrong.because(
          "the graph's "
              + what
              + " is "
              + actual.toPlainString()
              + ", not "
              + claimed.toPlainString()
              + "; is this the result of another graph?");
    }
  }

  private void placeVertices() {
    Arrays.fill(place, -1);
    for (int i = 0; i < claims.order.size(); i++) {
      int vertex = names.indexOf(claims.order.get(i));
      if (vertex < 0 || place[vertex] >= 0) {
        throw Wrong.because(
            "the order "
                + (vertex < 0 ? "has the unknown vertex " : "repeats ")
                + InputException.quote(claims.order.get(i)));
      }
      place[vertex] = i;
    }
    for (int vertex = 0; vertex < place.length; vertex++) {
      if (place[vertex] < 0) {
        throw Wrong.because("the order lacks " + InputException.quote(names.get(vertex)));
      }
    }
  }

  private void checkPrecedences(Digraph of) {
    for (int id = of.arcCount(); id < of.arcCount() + of.precedenceCount(); id++) {
      if (place[of.from(id)] >= place[of.to(id)]) {
        throw Wrong.because(
            "the order does not put "
                + InputException.quote(names.get(of.from(id)))
                + " before "
                + InputException.quote(names.get(of.to(id))));
      }
    }
  }

  private void checkCut() {
    BigDecimal sum = BigDecimal.ZERO;
    for (Claims.CutArc entry : claims.cut) {
      int arc = known(entry.arc(), "the cut");
      if (cut.get(arc) || kept.get(arc)) {
        throw Wrong.because(
            describe(arc) + (cut.get(arc) ? " is cut twice" : " is cut although it is kept"));
      }
      if (!entry.from().equals(names.get(graph.from(arc)))
          || !entry.to().equals(names.get(graph.to(arc)))) {
        throw Wrong.because(describe(arc) + " is misnamed in the cut");
      }
      BigDecimal weight = graph.weight(arc);
      if (entry.weight() != null && entry.weight().compareTo(weight) != 0) {
        throw Wrong.because(
            describe(arc)
                + " weighs "
                + weight.toPlainString()
                + ", not "
                + entry.weight().toPlainString());
      }
      cut.set(arc);
      sum = sum.add(weight);
    }
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      boolean forward = place[graph.from(arc)] < place[graph.to(arc)];
      if (forward == cut.get(arc)) {
        throw Wrong.because(
            describe(arc)
                + (forward
                    ? " is cut although it points forward in the order"
                    : " is not cut although it does not point forward in the order"));
      }
    }
    if (sum.compareTo(claims.weight) != 0) {
      throw Wrong.because(
          "the cut weighs " + sum.toPlainString() + ", not " + claims.weight.toPlainString());
    }
  }

  private void checkBound() {
    int gap = claims.weight.compareTo(claims.lowerBound);
    if (gap < 0 || claims.lowerBound.signum() < 0) {
      throw Wrong.because(
          "the lower bound " + (gap < 0 ? "exceeds the cut's weight" : "is negative"));
    }
    if (claims.optimal != (gap == 0)) {
      throw Wrong.because(
          "\"optimal\" must be true exactly when the lower bound equals the weight");
    }
  }

  private void checkOptima() {
    Set<BitSet> seen = new HashSet<>();
    for (int[] arcs : claims.optima) {
      String which = "optimum " + (seen.size() + 1);
      BitSet removed = new BitSet();
      BigDecimal sum = BigDecimal.ZERO;
      for (int arc : arcs) {
        if (removed.get(known(arc, which)) || kept.get(arc)) {
          throw Wrong.because(
              which
                  + " cuts "
                  + describe(arc)
                  + (kept.get(arc) ? " although it is kept" : " twice"));
        }
        removed.set(arc);
        sum = sum.add(graph.weight(arc));
      }
      if (sum.compareTo(claims.weight) != 0) {
        throw Wrong.because(which + " weighs " + sum.toPlainString() + ", unlike the cut");
      }
      if (!seen.add(removed) || !isAcyclicWithout(removed)) {
        throw Wrong.because(which + " repeats another or leaves a cycle");
      }
    }
  }

  /** Peels off vertices that nothing enters until none is left. */
  private boolean isAcyclicWithout(BitSet removed) {
    Neighbours successors = Neighbours.of(graph, arc -> !removed.get(arc), graph::from, graph::to);
    int[] entering = new int[graph.vertexCount()];
    for (int head : successors.list()) {
      entering[head]++;
    }
    int[] free =
        IntStream.range(0, entering.length).filter(vertex -> entering[vertex] == 0).toArray();
    int count = free.length;
    free = Arrays.copyOf(free, entering.length);
    for (int i = 0; i < count; i++) {
      for (int slot = successors.start()[free[i]]; slot < successors.start()[free[i] + 1]; slot++) {
        if (--entering[successors.list()[slot]] == 0) {
          free[count++] = successors.list()[slot];
        }
      }
    }
    return count == entering.length;
  }

  private int known(int arc, String where) {
    if (arc < 0 || arc >= graph.arcCount()) {
      throw Wrong.because(where + " names an arc that the graph lacks");
    }
    return arc;
  }

  private String describe(int arc) {
    return "arc "
        + arc
        + " ("
        + names.get(graph.from(arc))
        + " -> "
        + names.get(graph.to(arc))
        + ")";
  }
}
