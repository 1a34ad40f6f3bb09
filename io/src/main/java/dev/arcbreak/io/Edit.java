package dev.arcbreak.io;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.source.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A graph with the fate of each of its arcs. */
final class Edit {
  enum Fate {
    STAY,
    DROP,
    TURN,
    FLAG
  }

  final Digraph graph;
  final List<String> names;
  private final BitSet cut = new BitSet();
  private final Treatment treatment;
  private final String target;
  private final boolean decimalComma;
  private final List<String> losses = new ArrayList<>();

  Edit(NamedGraph named, int[] cutArcs, Treatment treatment, String target) {
    this.graph = named.graph();
    this.names = named.names();
    this.treatment = treatment;
    this.target = target;
    NamedGraph.Origin origin = named.origin();
    decimalComma = origin != null && origin.decimalComma();
    for (int arc : cutArcs) {
      cut.set(Objects.checkIndex(arc, graph.arcCount()));
    }
    int loops = turns() ? graph.arcCount() - writtenCount() : 0;
    if (loops > 0) {
      lose(
          "left out "
              + loops
              + (loops == 1 ? " self-loop" : " self-loops")
              + ", since turning one round breaks no cycle");
    }
  }

  Fate fate(int arc) {
    if (!cut.get(arc)) {
      return Fate.STAY;
    }
    return switch (treatment) {
      case REMOVE -> Fate.DROP;
      case REVERSE -> graph.from(arc) == graph.to(arc) ? Fate.DROP : Fate.TURN;
      case MARK -> Fate.FLAG;
    };
  }

  boolean turns() {
    return treatment == Treatment.REVERSE;
  }

  boolean marks() {
    return treatment == Treatment.MARK;
  }

  /** The first arc from this one on that is written, or -1. */
  int nextWritten(int first) {
    for (int arc = first; arc < graph.arcCount(); arc++) {
      if (fate(arc) != Fate.DROP) {
        return arc;
      }
    }
    return -1;
  }

  int writtenCount() {
    return graph.arcCount() - (int) cut.stream().filter(arc -> fate(arc) == Fate.DROP).count();
  }

  /** The vertex that the arc leaves once written. */
  int tail(int arc) {
    return fate(arc) == Fate.TURN ? graph.to(arc) : graph.from(arc);
  }

  int head(int arc) {
    return fate(arc) == Fate.TURN ? graph.from(arc) : graph.to(arc);
  }

  String weight(int arc) {
    return graph.weight(arc).toPlainString();
  }

  /** A number with the decimal mark of the file that is being copied. */
  String spell(BigDecimal number) {
    return number.toPlainString().replace('.', decimalComma ? ',' : '.');
  }

  /** The value of the column that flags cut arcs. */
  String flag(int arc) {
    return cut.get(arc) ? "1" : "0";
  }

  boolean hasParallelArcs() {
    long[] pairs =
        IntStream.range(0, graph.arcCount())
            .filter(arc -> fate(arc) != Fate.DROP)
            .mapToLong(this::pair)
            .sorted()
            .toArray();
    return IntStream.range(1, pairs.length).anyMatch(i -> pairs[i] == pairs[i - 1]);
  }

  /** Both ends of the arc once written, as one number. */
  long pair(int arc) {
    return (long) tail(arc) << 32 | head(arc);
  }

  /** The vertices that no written arc names. */
  int[] isolated() {
    BitSet alone = new BitSet();
    alone.set(0, graph.vertexCount());
    for (int arc = nextWritten(0); arc >= 0; arc = nextWritten(arc + 1)) {
      alone.clear(graph.from(arc));
      alone.clear(graph.to(arc));
    }
    return alone.stream().toArray();
  }

  boolean hasWritten(IntPredicate test) {
    return IntStream.range(0, graph.arcCount())
        .anyMatch(arc -> fate(arc) != Fate.DROP && test.test(arc));
  }

  /** Records something that the written file lacks, for telling the user. */
  void lose(String phrase) {
    losses.add(phrase);
  }

  void loseIsolatedNames() {
    int[] alone = isolated();
    if (alone.length > 0) {
      lose(
          "this format cannot name vertices without arcs, such as "
              + InputException.quote(names.get(alone[0]))
              + "; .csv keeps them");
    }
  }

  List<String> losses() {
    return List.copyOf(losses);
  }

  InputException cannotHold(String what) {
    return error("this format cannot hold " + what + "; write .csv instead");
  }

  InputException error(String cause) {
    return new InputException(target, cause);
  }
}
