package dev.arcbreak.io.codec;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.NameTable;
import dev.arcbreak.text.Figures;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A graph with the fate of each of its arcs. */
public final class Edit {
  public final Digraph graph;
  public final List<String> names;
  private final BitSet cut = new BitSet();
  private final BitSet removed = new BitSet();
  private final boolean turns;
  private final boolean marks;
  private final String target;

  private Set<String> losses = new LinkedHashSet<>();
  private boolean isRemainder;
  private long @Nullable [] repeatedPairs;

  public Edit(
      Digraph graph,
      List<String> names,
      int[] cutArcs,
      boolean turns,
      boolean marks,
      String target) {
    this.graph = graph;
    this.names = names;
    this.turns = turns;
    this.marks = marks;
    this.target = target;
    for (int arc : cutArcs) {
      cut.set(Objects.checkIndex(arc, graph.arcCount()));
    }
    int loops = turns() ? graph.arcCount() - writtenCount() : 0;
    if (loops > 0) {
      lose(
          "left out "
              + Figures.count(loops, "self-loop")
              + ", since turning one round breaks no cycle");
    }
  }

  /** Leaves out these vertices, and so cuts all their arcs. */
  public void removeVertices(int[] vertices) {
    for (int vertex : vertices) {
      removed.set(Objects.checkIndex(vertex, graph.vertexCount()));
    }
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      if (removes(graph.from(arc)) || removes(graph.to(arc))) {
        cut.set(arc);
      }
    }
  }

  public boolean removesVertices() {
    return !removed.isEmpty();
  }

  /** Tells whether a copy should leave out the vertex's declaration. */
  public boolean removes(int vertex) {
    return removed.get(vertex);
  }

  /** The same edit on a graph that never had the removed vertices, for writing it anew. */
  public Edit remainder() {
    if (!removesVertices()) {
      return this;
    }
    NameTable left = new NameTable();
    int[] renumbered = new int[graph.vertexCount()];
    for (int vertex = 0; vertex < renumbered.length; vertex++) {
      renumbered[vertex] = removes(vertex) ? -1 : left.intern(names.get(vertex));
    }
    Digraph.Builder arcs = Digraph.builder().ensureVertices(left.size());
    arcs.addArcs(graph, this::isWritten, vertex -> renumbered[vertex]);
    Edit rest = new Edit(arcs.build(), left, new int[0], false, false, target);
    rest.losses = losses;
    rest.isRemainder = true;
    return rest;
  }

  public boolean isCut(int arc) {
    return cut.get(arc);
  }

  /** Tells whether all of so many arcs from this one on stay as they are. */
  public boolean allStay(int first, int count) {
    return cut.get(first, first + count).isEmpty();
  }

  public boolean turns() {
    return turns;
  }

  /** Tells whether cut arcs are flagged, be they turned or not. */
  public boolean marks() {
    return marks;
  }

  public boolean isFlagged(int arc) {
    return marks && cut.get(arc);
  }

  public boolean isWritten(int arc) {
    return !cut.get(arc) || (turns ? isTurned(arc) : marks);
  }

  /** Turning a self-loop would break no cycle, so it is left out. */
  public boolean isTurned(int arc) {
    return turns && cut.get(arc) && graph.from(arc) != graph.to(arc);
  }

  public int[] written() {
    return IntStream.range(0, graph.arcCount()).filter(this::isWritten).toArray();
  }

  public int writtenCount() {
    return graph.arcCount() - (int) cut.stream().filter(arc -> !isWritten(arc)).count();
  }

  /** The vertex that the arc leaves once written. */
  public int tail(int arc) {
    return isTurned(arc) ? graph.to(arc) : graph.from(arc);
  }

  public int head(int arc) {
    return isTurned(arc) ? graph.from(arc) : graph.to(arc);
  }

  public String weight(int arc) {
    return graph.weight(arc).toPlainString();
  }

  /** The weight between two texts, or nothing if the graph has no weights. */
  public String weight(String before, int arc, String after) {
    return graph.isWeighted() ? before + weight(arc) + after : "";
  }

  /** A vertex's name, which is refused unless the format can hold it. */
  public String name(int vertex, Predicate<String> isUnfit) throws InputException {
    String name = names.get(vertex);
    if (isUnfit.test(name)) {
      throw cannotHold("the name " + InputException.quote(name));
    }
    return name;
  }

  public void refuseMarks() throws InputException {
    if (marks) {
      throw cannotHold("the flags of --mark");
    }
  }

  /** The value of the column that flags cut arcs. */
  public String flag(int arc) {
    return cut.get(arc) ? "1" : "0";
  }

  public boolean hasParallelArcs() {
    return repeatedPairs().length > 0;
  }

  /** Tells whether another written arc has the same ends as this one. */
  public boolean isParallel(int arc) {
    return Arrays.binarySearch(repeatedPairs(), pair(arc)) >= 0;
  }

  private long[] repeatedPairs() {
    if (repeatedPairs == null) {
      long[] all = Arrays.stream(written()).mapToLong(this::pair).sorted().toArray();
      IntStream repeats = IntStream.range(1, all.length).filter(i -> all[i] == all[i - 1]);
      repeatedPairs = repeats.mapToLong(i -> all[i]).toArray();
    }
    return repeatedPairs;
  }

  /** Both ends of the arc once written, as one number. */
  public long pair(int arc) {
    return (long) tail(arc) << 32 | head(arc);
  }

  /** The vertices that no written arc names. */
  public BitSet isolated() {
    BitSet alone = new BitSet();
    alone.set(0, graph.vertexCount());
    alone.andNot(removed);
    for (int arc : written()) {
      alone.clear(graph.from(arc));
      alone.clear(graph.to(arc));
    }
    return alone;
  }

  /** Records something that the written file lacks, for telling the user. */
  public void lose(String phrase) {
    losses.add(phrase);
  }

  public void loseMergedArcs() {
    lose(
        "left out the turned arcs whose pairs already had an arc that way, since the file holds each pair once");
  }

  /** The vertices that stay are the answer of {@code fvs}, so none of those may be lost. */
  public void loseIsolatedNames() throws InputException {
    int alone = removesVertices() ? -1 : isolated().nextSetBit(0);
    if (alone >= 0) {
      InputException loss =
          cannotHold("vertices without arcs, such as " + InputException.quote(names.get(alone)));
      if (isRemainder) {
        throw loss;
      }
      lose(loss.detail());
    }
  }

  public List<String> losses() {
    return List.copyOf(losses);
  }

  public InputException cannotHold(String what) {
    return error("this format cannot hold " + what + "; write .csv instead");
  }

  public InputException cannotCopy(String what, String instead) {
    return error(what + " cannot be written back; write " + instead + " instead");
  }

  /**
   * Takes note of an attribute {@code cut} in the input, and tells whether to replace its values.
   */
  public boolean replacesFlags(boolean holdsFlags) throws InputException {
    if (marks && !holdsFlags) {
      throw error(
          "--mark would overwrite the input's own attribute 'cut'; rename that, or write another format");
    } else if (marks) {
      lose("replaced the flags that the input already had in its attribute 'cut'");
    }
    return marks;
  }

  /** The extension of the file that is being written, or nothing for a stream. */
  public String extension() {
    return Source.of(target, new byte[0]).extension();
  }

  public InputException error(String cause) {
    return new InputException(target, cause);
  }
}
