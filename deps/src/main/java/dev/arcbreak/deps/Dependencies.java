package dev.arcbreak.deps;

import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.Tangles;
import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Topological;
import dev.arcbreak.text.Figures;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The dependencies among some compiled classes or source files, as a graph to solve. Immutable.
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

  /** What the arcs of the graph weigh. */
  enum Weights {
    REFERENCES,
    ONE_EACH,
    GIVEN
  }

  final Reading reading;
  final SourceFiles sources;

  /** The graph without its weights. */
  final Arcs arcs;

  private final List<String> names;

  /** Grouped by arc. */
  private final List<Reference> references;

  private final int[] firstReference;
  private final int[] memberCounts;
  private final Digraph graph;
  private final Weights weights;
  private final Omissions omissions;

  /** The same classes as the other releases of Java see them. */
  private final List<Supplier<Dependencies>> otherReleases;

  /** The ends are those of each reference. */
  Dependencies(
      Reading reading,
      List<String> names,
      List<Reference> unsorted,
      Arcs ends,
      int[] memberCounts,
      Omissions omissions) {
    this.reading = reading;
    this.names = names;
    this.memberCounts = memberCounts;
    this.omissions = omissions;
    sources = new SourceFiles(reading.scope().root);
    otherReleases = List.of();
    Groups byArc = Groups.parallel(ends);
    references = IntStream.of(byArc.item()).mapToObj(unsorted::get).toList();
    firstReference = byArc.start();
    arcs = ends.select(IntStream.range(0, byArc.count()).map(byArc::first).toArray());
    boolean counted = references.stream().allMatch(r -> r.weight().compareTo(BigDecimal.ONE) == 0);
    Digraph.Builder builder = Digraph.builder().ensureVertices(names.size());
    for (int arc = 0; arc < byArc.count(); arc++) {
      BigDecimal weight = BigDecimal.ZERO;
      for (Reference each : referencesAsRead(arc)) {
        weight = weight.add(each.weight());
      }
      builder.addArc(arcs.from()[arc], arcs.to()[arc], weight);
    }
    graph = builder.build();
    weights = counted ? Weights.REFERENCES : Weights.GIVEN;
  }

  private Dependencies(
      Dependencies same,
      Weights weights,
      Omissions omissions,
      List<Supplier<Dependencies>> others) {
    this.weights = weights;
    this.omissions = omissions;
    otherReleases = others;
    reading = same.reading;
    sources = same.sources;
    names = same.names;
    arcs = same.arcs;
    references = same.references;
    firstReference = same.firstReference;
    memberCounts = same.memberCounts;
    graph = weights == Weights.ONE_EACH ? same.graph.unweighted() : same.graph;
  }

  /** Of the releases, newest first, the first that has a cycle stands for all. */
  static Dependencies ofReleases(Dependencies newest, List<Supplier<Dependencies>> older) {
    List<Supplier<Dependencies>> all = new ArrayList<>(older);
    all.add(0, () -> newest);
    for (int i = 0; i < all.size(); i++) {
      Dependencies each = all.get(i).get();
      if (Tangles.of(each.graph).count() > 0) {
        all.remove(i);
        return new Dependencies(each, each.weights, newest.omissions, all);
      }
    }
    return new Dependencies(newest, newest.weights, newest.omissions, older);
  }

  /** This and the other releases. */
  Stream<Dependencies> releases() {
    Stream<Dependencies> others = otherReleases.stream().map(Supplier::get);
    return Stream.concat(
        Stream.of(this),
        others.map(each -> weights == Weights.ONE_EACH ? each.unweighted() : each));
  }

  /** The options as they were given. */
  Scope scope() {
    return otherReleases.isEmpty() ? reading.scope() : reading.ofRelease(0).scope();
  }

  /** Returns a reader of packages that takes every class and uses every core. */
  public static DependencyReader reader() {
    return new DependencyReader(Scope.UNSET);
  }

  /** Returns what a vertex stands for. */
  public Level level() {
    return reading.scope().level();
  }

  /** Returns what to call the vertices, such as {@code packages}, {@code files} or {@code jars}. */
  public String vertexNoun() {
    return Figures.plural(vertexWord());
  }

  String vertexWord() {
    return switch (level()) {
      case PACKAGE -> reading.scope().slices == null ? reading.source().group : "slice";
      case CLASS -> reading.source().member;
      case JAR -> reading.source() == Reading.Source.MODULES ? "module" : "jar";
    };
  }

  /** Returns the name of each vertex; they are sorted. */
  public List<String> names() {
    return names;
  }

  /**
   * Returns a graph with an arc from each vertex to each other one that it uses, weighing as much
   * as its references. Arcs are sorted by start, then end.
   */
  public Digraph graph() {
    return graph;
  }

  /** Returns the references behind an arc, by class or file and then as they stand in it. */
  public List<Reference> references(int arc) {
    return referencesAsRead(arc).stream().map(sources::withLine).toList();
  }

  /** The same without looking into source files. */
  List<Reference> referencesAsRead(int arc) {
    return references.subList(firstReference[arc], firstReference[arc + 1]);
  }

  long referenceCount(int... arcs) {
    long count = 0;
    for (int arc : arcs) {
      count += firstReference[arc + 1] - firstReference[arc];
    }
    return count;
  }

  long totalReferences() {
    return references.size();
  }

  /** Returns how many classes, nested ones included, or how many files belong to a vertex. */
  public int memberCount(int vertex) {
    return memberCounts[vertex];
  }

  /** Returns how many the graph covers. */
  public int memberCount() {
    return IntStream.of(memberCounts).sum();
  }

  /** Returns a line such as {@code read 12 classes in 3 packages}. */
  public String summary() {
    String line = "read " + Figures.count(memberCount(), reading.source().member);
    if (level() != Level.CLASS) {
      line += " in " + Figures.count(names.size(), vertexWord());
    } else if (reading.isOfClasses()) {
      line += " in " + Figures.count(names.size(), "top-level class");
    }
    line += reading.scope().release > 0 ? " for Java " + reading.scope().release : "";
    List<String> leftOut = omissions.leftOut();
    return leftOut.isEmpty() ? line : line + ", and left out " + String.join(" and ", leftOut);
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
    return new Dependencies(this, Weights.ONE_EACH, omissions, otherReleases);
  }

  Weights weights() {
    return weights;
  }

  /** Returns one line on each part of the input that was passed over. */
  public List<String> warnings() {
    return List.copyOf(omissions.warnings());
  }

  /**
   * Returns those of the warnings whose part may hide a cycle, such as a module that is not
   * compiled. While there is one, no check passes and no baseline is made.
   */
  public List<String> gaps() {
    return List.copyOf(omissions.gaps());
  }

  /**
   * The layers of the arcs that stay, from the bottom, each sorted by name. The first uses nothing,
   * and every other uses only layers before it.
   */
  List<List<String>> layers(int[] cut) {
    Adjacency out = Adjacency.outOf(arcs.select(arcsBut(cut)));
    Groups used = new Groups(out.start(), out.neighbour());
    int[] layer = new int[names.size()];
    for (int user : Topological.closestTo(Orders.identity(layer.length), used)) {
      layer[user] = IntStream.of(used.members(user)).map(v -> layer[v] + 1).max().orElse(0);
    }
    return namesBy(vertex -> layer[vertex]);
  }

  /** The members of each tangle by name, the largest tangle first. */
  List<List<String>> tangles() {
    Tangles tangles = Tangles.of(graph);
    return namesBy(vertex -> tangles.containing(vertex).orElse(-1));
  }

  /** The names in each group, from group 0 up. */
  private List<List<String>> namesBy(IntUnaryOperator group) {
    Groups members = Groups.of(names.size(), IntStream.range(0, names.size()).map(group).toArray());
    return IntStream.of(IntList.where(names.size(), number -> members.size(number) > 0))
        .mapToObj(number -> IntStream.of(members.members(number)).mapToObj(names::get).toList())
        .toList();
  }

  int[] arcsBut(int[] absent) {
    BitSet isAbsent = Orders.setOf(absent);
    return IntList.where(graph.arcCount(), arc -> !isAbsent.get(arc));
  }
}
