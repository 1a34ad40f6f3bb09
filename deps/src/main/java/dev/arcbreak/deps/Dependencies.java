package dev.arcbreak.deps;

import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The dependencies among some compiled classes, as a graph to solve. Immutable.
 *
 * <pre>{@code
 * Dependencies found = Dependencies.reader().read(List.of(Path.of("app.jar")));
 * Solution solution = Arcbreak.solver().solve(found.graph());
 * System.out.print(found.plan(solution).text());
 * }</pre>
 */
public final class Dependencies {
  /** The value of {@code options.format} in a JSON result on classes. */
  public static final String FORMAT = "bytecode";

  private final Reading reading;
  private final List<String> names;
  private final Digraph graph;
  private final List<List<Reference>> references = new ArrayList<>();
  private final int[] classCounts;
  private final int unsliced;
  private final boolean unweighted;
  private final List<String> warnings;

  Dependencies(
      Reading reading,
      List<String> names,
      List<Map<Integer, List<Reference>>> rows,
      int[] classCounts,
      int unsliced,
      List<String> warnings) {
    this.reading = reading;
    this.names = names;
    this.classCounts = classCounts;
    this.unsliced = unsliced;
    this.warnings = List.copyOf(warnings);
    Digraph.Builder builder = Digraph.builder().ensureVertices(names.size());
    for (int from = 0; from < rows.size(); from++) {
      for (Map.Entry<Integer, List<Reference>> cell : rows.get(from).entrySet()) {
        builder.addArc(from, cell.getKey(), cell.getValue().size());
        references.add(Collections.unmodifiableList(cell.getValue()));
      }
    }
    graph = builder.build();
    unweighted = false;
  }

  private Dependencies(Dependencies weighted) {
    reading = weighted.reading;
    names = weighted.names;
    graph = weighted.graph.unweighted();
    references.addAll(weighted.references);
    classCounts = weighted.classCounts;
    unsliced = weighted.unsliced;
    warnings = weighted.warnings;
    unweighted = true;
  }

  /** Returns a reader of packages that takes every class and uses every core. */
  public static DependencyReader reader() {
    int cores = Runtime.getRuntime().availableProcessors();
    return new DependencyReader(Scope.UNSET, cores);
  }

  /** Returns what a vertex stands for. */
  public Level level() {
    return reading.scope().level();
  }

  /**
   * Returns what to call the vertices, such as {@code packages}, {@code slices} or {@code jars}.
   */
  public String vertexNoun() {
    return new Phrases(this).vertices();
  }

  /** Returns the name of each vertex; they are sorted. */
  public List<String> names() {
    return names;
  }

  /**
   * Returns a graph with an arc from each vertex to each other one that it uses, weighing its
   * number of references. Arcs are sorted by start, then end.
   */
  public Digraph graph() {
    return graph;
  }

  /** Returns the references behind an arc, by class and then as they stand in it. */
  public List<Reference> references(int arc) {
    return references.get(arc);
  }

  /** Returns how many classes the graph covers, nested ones included. */
  public int classCount() {
    return IntStream.of(classCounts).sum();
  }

  /** Returns how many of those classes belong to a vertex. */
  public int classCount(int vertex) {
    return classCounts[vertex];
  }

  /** Returns a line such as {@code read 12 classes in 3 packages}. */
  public String summary() {
    Phrases phrases = new Phrases(this);
    String kind = level() == Level.CLASS ? "top-level " : "";
    return "read "
        + Phrases.count(classCount(), "class", "classes")
        + " in "
        + Phrases.count(names.size(), kind + phrases.vertex(), kind + phrases.vertices())
        + (unsliced > 0 ? ", and left out " + Phrases.number(unsliced) + " in no slice" : "");
  }

  /**
   * Explains a solution of {@link #graph()}, or of that graph with kept arcs.
   *
   * @throws IllegalArgumentException if the solution belongs to another graph
   */
  public CutPlan plan(Solution solution) {
    if (solution.graph().vertexCount() != names.size()
        || solution.graph().arcCount() != graph.arcCount()) {
      throw new IllegalArgumentException("the solution belongs to another graph");
    }
    return new CutPlan(this, solution, null);
  }

  /**
   * Returns the same dependencies with each weighing 1, so that a solution of its graph cuts the
   * fewest dependencies instead of the fewest references.
   */
  public Dependencies unweighted() {
    return new Dependencies(this);
  }

  boolean isUnweighted() {
    return unweighted;
  }

  /** Returns one line on each part of the input that was passed over. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Returns the layers that remain after a solution's cut, from the bottom, each sorted by name.
   * The first uses nothing, and every other uses only layers before it.
   */
  public List<List<String>> layers(Solution solution) {
    int[] order = solution.order();
    if (order.length != names.size()) {
      throw new IllegalArgumentException("the solution belongs to another graph");
    }
    Adjacency out = Adjacency.outOf(arcs());
    // Heights count from 1, so the ends of cut arcs, which have none yet, add nothing.
    int[] height = new int[order.length];
    List<List<String>> layers = new ArrayList<>();
    for (int place = order.length - 1; place >= 0; place--) {
      int vertex = order[place];
      int below = 0;
      for (int slot = out.start()[vertex]; slot < out.start()[vertex + 1]; slot++) {
        below = Math.max(below, height[out.neighbour()[slot]]);
      }
      height[vertex] = below + 1;
      if (below == layers.size()) {
        layers.add(new ArrayList<>());
      }
      layers.get(below).add(names.get(vertex));
    }
    return layers.stream().map(layer -> layer.stream().sorted().toList()).toList();
  }

  long referenceCount() {
    return references.stream().mapToLong(List::size).sum();
  }

  Reading reading() {
    return reading;
  }

  Map.Entry<String, String> pair(int arc) {
    return Map.entry(names.get(graph.from(arc)), names.get(graph.to(arc)));
  }

  Arcs arcs() {
    int[] from = IntStream.range(0, graph.arcCount()).map(graph::from).toArray();
    int[] to = IntStream.range(0, graph.arcCount()).map(graph::to).toArray();
    return new Arcs(names.size(), from, to, null);
  }
}
