package dev.arcbreak.result;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.NamedGraph;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Checks a result's order, cut and sums against the graph. It uses nothing of the solver. */
final class CutCheck {
  private final NamedGraph named;

  /** The given graph with the result's precedences, to whose ids its cycles refer. */
  private final Digraph graph;

  private final List<String> names;
  private final Claims claims;
  private final CommonChecks common;
  private final BitSet kept = new BitSet();
  private final BitSet cut = new BitSet();
  private final int[] place;

  CutCheck(NamedGraph named, Claims claims) {
    this.named = named;
    this.names = named.names();
    this.claims = claims;
    common = new CommonChecks(named, claims);
    common.checkSizes();
    CommonChecks.checkSize("total weight", claims.totalWeight, named.graph().totalWeight());
    place = common.places(claims.order, "the order");
    graph =
        named
            .graph()
            .withPrecedences(endsOfPairs(Map.Entry::getKey), endsOfPairs(Map.Entry::getValue));
  }

  private int[] endsOfPairs(Function<Map.Entry<String, String>, String> end) {
    return claims.before.stream()
        .mapToInt(pair -> common.vertexNamed(end.apply(pair), "\"before\""))
        .toArray();
  }

  /** Throws at the first fault, and otherwise returns what the certificate proves. */
  BigDecimal provenBound() {
    for (int arc : claims.kept) {
      kept.set(known(arc, "\"kept\""));
    }
    CommonChecks.checkRules(() -> claims.keepRules().arcs(named), kept, common::describeArc);
    Arrays.stream(named.graph().keptArcs()).forEach(kept::set);
    checkPrecedences(named.graph());
    checkPrecedences(graph);
    checkCut();
    common.checkBound();
    common.checkLabels();
    if (claims.minimal) {
      int needless = new NeedlessCuts(graph, place).first(cut);
      if (needless >= 0) {
        throw Wrong.because(
            "the cut is not minimal: " + common.describeArc(needless) + " would close no cycle");
      }
    }
    checkOptima();
    return CertificateCheck.onArcs(graph, kept, claims);
  }

  private void checkPrecedences(Digraph of) {
    for (int id = of.arcCount(); id < of.arcCount() + of.precedenceCount(); id++) {
      if (place[of.from(id)] >= place[of.to(id)]) {
        throw Wrong.because(
            "the order does not put "
                + common.quote(of.from(id))
                + " before "
                + common.quote(of.to(id)));
      }
    }
  }

  private void checkCut() {
    BigDecimal sum = BigDecimal.ZERO;
    for (Claims.CutArc entry : claims.cut) {
      int arc = known(entry.arc(), "the cut");
      if (cut.get(arc) || kept.get(arc)) {
        throw Wrong.because(
            common.describeArc(arc)
                + (cut.get(arc) ? " is cut twice" : " is cut although it is kept"));
      }
      if (!entry.from().equals(names.get(graph.from(arc)))
          || !entry.to().equals(names.get(graph.to(arc)))) {
        throw Wrong.because(common.describeArc(arc) + " is misnamed in the cut");
      }
      BigDecimal weight = graph.weight(arc);
      if (entry.weight() != null && entry.weight().compareTo(weight) != 0) {
        throw Wrong.because(
            common.describeArc(arc)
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
            common.describeArc(arc)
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
                  + common.describeArc(arc)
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
}
