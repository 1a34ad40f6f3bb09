package dev.arcbreak.result;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.NamedGraph;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks a result of arcs to cut. */
final class CutCheck extends Check {

  private final int[] place;

  CutCheck(NamedGraph named, Claims claims) {
    super(named, claims, named.graph().arcCount());
    checkSize("total weight", claims.totalWeight, named.graph().totalWeight());
    place = places(claims.order(), "the order");
  }

  @Override
  int itemOf(int arc) {
    return arc;
  }

  @Override
  BigDecimal weightOf(int arc) {
    return graph.weight(arc);
  }

  @Override
  String describe(int arc) {
    return describeArc(arc);
  }

  @Override
  int firstNeedless(BitSet cut) {
    return new NeedlessCuts(graph, place).first(cut);
  }

  @Override
  BitSet checkAnswer() {
    for (int arc : claims.kept) {
      kept.set(known(arc, "\"kept\""));
    }
    checkRules(() -> claims.keepRules().arcs(named));
    Arrays.stream(named.graph().keptArcs()).forEach(kept::set);
    checkPrecedences(named.graph());
    checkPrecedences(graph);
    BitSet cut = distinct(claims.cut.stream().mapToInt(Claims.CutArc::arc).toArray(), "the cut");
    claims.cut.forEach(this::checkEntry);
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      boolean forward = place[graph.from(arc)] < place[graph.to(arc)];
      if (forward == cut.get(arc)) {
        throw new Wrong(
            describe(arc)
                + (forward
                    ? " is cut although it points forward in the order"
                    : " is not cut although it does not point forward in the order"));
      }
    }
    checkOptima();
    return cut;
  }

  private void checkPrecedences(Digraph of) {
    for (int id = of.arcCount(); id < of.arcCount() + of.precedenceCount(); id++) {
      if (place[of.from(id)] >= place[of.to(id)]) {
        throw new Wrong(
            "the order does not put " + quote(of.from(id)) + " before " + quote(of.to(id)));
      }
    }
  }

  private BitSet distinct(int[] arcs, String which) {
    BitSet set = new BitSet();
    for (int id : arcs) {
      int arc = known(id, which);
      if (set.get(arc)) {
        throw new Wrong(which + " has " + describe(arc) + " twice");
      }
      set.set(arc);
    }
    return set;
  }

  private void checkEntry(Claims.CutArc entry) {
    int arc = named.idInGraph(entry.arc());
    if (!claims.names.get(entry.from()).equals(named.names().get(graph.from(arc)))
        || !claims.names.get(entry.to()).equals(named.names().get(graph.to(arc)))) {
      throw new Wrong(describe(arc) + " is misnamed in the cut");
    }
    BigDecimal claimed = entry.weight();
    if (claimed != null && claimed.compareTo(weightOf(arc)) != 0) {
      throw new Wrong(
          describe(arc)
              + " weighs "
              + weightOf(arc).toPlainString()
              + ", not "
              + claimed.toPlainString());
    }
  }

  private void checkOptima() {
    Set<BitSet> seen = new HashSet<>();
    for (int[] arcs : claims.optima) {
      String which = "optimum " + (seen.size() + 1);
      BitSet removed = distinct(arcs, which);
      checkWeight(which, removed);
      if (!seen.add(removed) || !isAcyclicWithout(removed)) {
        throw new Wrong(which + " repeats another or leaves a cycle");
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

  private int known(int idInFile, String where) {
    int arc = named.idInGraph(idInFile);
    if (arc < 0 || arc >= graph.arcCount()) {
      throw new Wrong(where + " names an arc that the graph lacks");
    }
    return arc;
  }
}
