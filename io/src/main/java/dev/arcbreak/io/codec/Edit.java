package dev.arcbreak.io.codec;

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
public final class Edit {
  public enum Fate {
    STAY,
    DROP,
    TURN,
    FLAG
  }

  public final Digraph graph;
  public final List<String> names;
  private final BitSet cut = new BitSet();
  private final Fate cutFate;
  private final String target;
  private final boolean decimalComma;
  private final List<String> losses = new ArrayList<>();

  public Edit(
      Digraph graph,
      List<String> names,
      int[] cutArcs,
      Fate cutFate,
      String target,
      boolean decimalComma) {
    this.graph = graph;
    this.names = names;
    this.cutFate = cutFate;
    this.target = target;
    this.decimalComma = decimalComma;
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

  public Fate fate(int arc) {
    if (!cut.get(arc)) {
      return Fate.STAY;
    }
    return turns() && graph.from(arc) == graph.to(arc) ? Fate.DROP : cutFate;
  }

  public boolean turns() {
    return cutFate == Fate.TURN;
  }

  public boolean marks() {
    return cutFate == Fate.FLAG;
  }

  /** The first arc from this one on that is written, or -1. */
  public int nextWritten(int first) {
    for (int arc = first; arc < graph.arcCount(); arc++) {
      if (fate(arc) != Fate.DROP) {
        return arc;
      }
    }
    return -1;
  }

  public int writtenCount() {
    return graph.arcCount() - (int) cut.stream().filter(arc -> fate(arc) == Fate.DROP).count();
  }

  /** The vertex that the arc leaves once written. */
  public int tail(int arc) {
    return fate(arc) == Fate.TURN ? graph.to(arc) : graph.from(arc);
  }

  public int head(int arc) {
    return fate(arc) == Fate.TURN ? graph.from(arc) : graph.to(arc);
  }

  public String weight(int arc) {
    return graph.weight(arc).toPlainString();
  }

  /** A number with the decimal mark of the file that is being copied. */
  public String spell(BigDecimal number) {
    return number.toPlainString().replace('.', decimalComma ? ',' : '.');
  }

  /** The value of the column that flags cut arcs. */
  public String flag(int arc) {
    return cut.get(arc) ? "1" : "0";
  }

  public boolean hasParallelArcs() {
    long[] pairs =
        IntStream.range(0, graph.arcCount())
            .filter(arc -> fate(arc) != Fate.DROP)
            .mapToLong(this::pair)
            .sorted()
            .toArray();
    return IntStream.range(1, pairs.length).anyMatch(i -> pairs[i] == pairs[i - 1]);
  }

  /** Both ends of the arc once written, as one number. */
  public long pair(int arc) {
    return (long) tail(arc) << 32 | head(arc);
  }

  /** The vertices that no written arc names. */
  public int[] isolated() {
    BitSet alone = new BitSet();
    alone.set(0, graph.vertexCount());
    for (int arc = nextWritten(0); arc >= 0; arc = nextWritten(arc + 1)) {
      alone.clear(graph.from(arc));
      alone.clear(graph.to(arc));
    }
    return alone.stream().toArray();
  }

  public boolean hasWritten(IntPredicate test) {
    return IntStream.range(0, graph.arcCount())
        .anyMatch(arc -> fate(arc) != Fate.DROP && test.test(arc));
  }

  /** Records something that the written file lacks, for telling the user. */
  public void lose(String phrase) {
    losses.add(phrase);
  }

  public void loseIsolatedNames() {
    int[] alone = isolated();
    if (alone.length > 0) {
      lose(
          "this format cannot name vertices without arcs, such as "
              + InputException.quote(names.get(alone[0]))
              + "; .csv keeps them");
    }
  }

  public List<String> losses() {
    return List.copyOf(losses);
  }

  public InputException cannotHold(String what) {
    return error("this format cannot hold " + what + "; write .csv instead");
  }

  public InputException error(String cause) {
    return new InputException(target, cause);
  }
}
