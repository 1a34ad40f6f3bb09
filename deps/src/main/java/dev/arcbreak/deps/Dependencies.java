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
 * for (int arc : Arcbreak.solver().solve(found.graph()).cut()) {
 *   found.references(arc).forEach(System.out::println);
 * }
 * }</pre>
 */
public final class Dependencies {
  private final Level level;
  private final List<String> names;
  private final Digraph graph;
  private final List<List<Reference>> references = new ArrayList<>();
  private final int classCount;
  private final List<String> warnings;

  Dependencies(
      Level level,
      List<String> names,
      List<Map<Integer, List<Reference>>> rows,
      int classCount,
      List<String> warnings) {
    this.level = level;
    this.names = names;
    this.classCount = classCount;
    this.warnings = List.copyOf(warnings);
    Digraph.Builder builder = Digraph.builder().ensureVertices(names.size());
    for (int from = 0; from < rows.size(); from++) {
      for (Map.Entry<Integer, List<Reference>> cell : rows.get(from).entrySet()) {
        builder.addArc(from, cell.getKey(), cell.getValue().size());
        references.add(Collections.unmodifiableList(cell.getValue()));
      }
    }
    graph = builder.build();
  }

  /** Returns a reader of packages that takes every class and uses every core. */
  public static DependencyReader reader() {
    int cores = Runtime.getRuntime().availableProcessors();
    return new DependencyReader(Level.PACKAGE, List.of(), List.of(), ClassPath.ALL_RELEASES, cores);
  }

  /** Returns what a vertex stands for. */
  public Level level() {
    return level;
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
    return classCount;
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

  Arcs arcs() {
    int[] from = IntStream.range(0, graph.arcCount()).map(graph::from).toArray();
    int[] to = IntStream.range(0, graph.arcCount()).map(graph::to).toArray();
    return new Arcs(names.size(), from, to, null);
  }
}
