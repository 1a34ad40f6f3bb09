package dev.arcbreak.deps;

import dev.arcbreak.Digraph;
import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.StrongComponents;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Dependencies that are accepted for now, so that a build can fail on new cycles alone. They are
 * matched by name, a jar's without its version. No solver or weight has a say, so the verdict
 * changes only when a dependency appears or goes. Immutable.
 */
public final class Baseline {
  private static final Pattern JAR_VERSION = Pattern.compile("-\\d[^/]*(?=\\.jar$)");
  private static final int UNSEEN = -1;

  private final Set<Map.Entry<String, String>> accepted = new LinkedHashSet<>();
  private final Map<String, Integer> formerPlace = new HashMap<>();
  private final Scope scope;

  Baseline(List<Map.Entry<String, String>> cut, List<String> order, Scope scope) {
    this.scope = scope;
    cut.forEach(pair -> accepted.add(key(pair)));
    order.forEach(name -> formerPlace.put(key(name), formerPlace.size()));
  }

  /**
   * Accepts the pairs of names that an earlier solution cut. Its order, which may be empty, only
   * helps to tell which dependency of a cycle is the new one.
   */
  public static Baseline of(List<Map.Entry<String, String>> cut, List<String> order) {
    return new Baseline(cut, order, Scope.UNSET);
  }

  /** Returns the baseline that accepts nothing, and so allows no cycle. */
  public static Baseline none() {
    return of(List.of(), List.of());
  }

  /**
   * Reads what {@link #toJson} wrote, or a whole result of {@code deps --json}. The file is UTF-8,
   * or UTF-16 with a byte order mark, and may have comments and trailing commas.
   *
   * @throws BytecodeException if the file is missing or no baseline; it names the line and cause
   */
  public static Baseline read(Path file) throws IOException {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new BytecodeException(file + ": no such file; write the baseline first");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    }
  }

  /** Reads a baseline from a stream, which it closes; messages call the stream by the name. */
  public static Baseline read(InputStream in, String name) throws IOException {
    return BaselineFile.read(Decoding.reader(in), name);
  }

  /**
   * Returns the text of a baseline file: the options, and the accepted pairs in alphabetical order,
   * one a line.
   */
  public String toJson() {
    Comparator<Map.Entry<String, String>> byFrom = Map.Entry.comparingByKey();
    return BaselineFile.text(
        scope, accepted.stream().sorted(byFrom.thenComparing(Map.Entry::getValue)).toList());
  }

  /** Tells whether no dependency is accepted. */
  public boolean isEmpty() {
    return accepted.isEmpty();
  }

  /** Returns a phrase such as {@code accepts 3 dependencies}. */
  @Override
  public String toString() {
    return "accepts " + Phrases.dependencies(accepted.size());
  }

  /**
   * Checks classes that a reader {@linkplain DependencyReader#inheriting inheriting} this baseline
   * has read. A pass takes linear time; a failure is then explained with the default solver.
   */
  public BaselineCheck check(Dependencies dependencies) {
    return new BaselineCheck(this, dependencies);
  }

  Scope scope() {
    return scope;
  }

  /** The same, less what is gone, under the options that the classes were read with. */
  Baseline tightened(Dependencies dependencies) {
    Set<Map.Entry<String, String>> left = new LinkedHashSet<>(accepted);
    gone(dependencies).forEach(left::remove);
    return new Baseline(List.copyOf(left), List.of(), dependencies.reading().scope());
  }

  /** The ids of the arcs that are not accepted. */
  int[] unaccepted(Dependencies dependencies) {
    List<String> keys = keysOf(dependencies);
    Digraph graph = dependencies.graph();
    return IntStream.range(0, graph.arcCount())
        .filter(a -> !accepted.contains(Map.entry(keys.get(graph.from(a)), keys.get(graph.to(a)))))
        .toArray();
  }

  private static Map.Entry<String, String> key(Map.Entry<String, String> pair) {
    return Map.entry(key(pair.getKey()), key(pair.getValue()));
  }

  private static String key(String name) {
    return JAR_VERSION.matcher(name).replaceFirst("");
  }

  /**
   * Returns one cycle, as arc ids, from each tangle that is left without the accepted dependencies;
   * so none if the check passes. Each is a shortest cycle through its first arc, which goes against
   * the earlier order if any arc of the tangle does. Takes linear time.
   */
  public List<int[]> newCycles(Dependencies dependencies) {
    return newCycles(dependencies, new BitSet());
  }

  /** Without an earlier order, a cycle begins with one of the doubtful arcs. */
  List<int[]> newCycles(Dependencies dependencies, BitSet doubtful) {
    List<String> keys = keysOf(dependencies);
    int[] ids = unaccepted(dependencies);
    Arcs left = dependencies.arcs().select(ids);
    Adjacency out = Adjacency.outOf(left);
    StrongComponents tangles = StrongComponents.find(out);
    int[] suspect = new int[tangles.count()];
    int[] suspicion = new int[tangles.count()];
    for (int arc = 0; arc < left.count(); arc++) {
      int tangle = tangles.of()[left.from()[arc]];
      int level =
          2 * suspicion(keys.get(left.from()[arc]), keys.get(left.to()[arc]))
              + (formerPlace.isEmpty() && doubtful.get(ids[arc]) ? 1 : 0);
      if (tangle == tangles.of()[left.to()[arc]] && level > suspicion[tangle]) {
        suspicion[tangle] = level;
        suspect[tangle] = arc;
      }
    }
    int[] reachedOver = new int[keys.size()];
    Arrays.fill(reachedOver, UNSEEN);
    List<int[]> cycles = new ArrayList<>();
    for (int tangle = 0; tangle < suspect.length; tangle++) {
      if (suspicion[tangle] > 0) {
        int[] cycle = cycleThrough(suspect[tangle], left, out, tangles.of(), reachedOver);
        cycles.add(Arrays.stream(cycle).map(arc -> ids[arc]).toArray());
      }
    }
    return cycles;
  }

  /** Returns the accepted pairs that are dependencies no more, in the order they were given. */
  public List<Map.Entry<String, String>> gone(Dependencies dependencies) {
    List<String> keys = keysOf(dependencies);
    Arcs arcs = dependencies.arcs();
    Set<Map.Entry<String, String>> gone = new LinkedHashSet<>(accepted);
    for (int arc = 0; arc < arcs.count(); arc++) {
      gone.remove(Map.entry(keys.get(arcs.from()[arc]), keys.get(arcs.to()[arc])));
    }
    return List.copyOf(gone);
  }

  private static List<String> keysOf(Dependencies dependencies) {
    return dependencies.names().stream().map(Baseline::key).toList();
  }

  /** 1 along the earlier order, 2 where it lacks an end, 3 against it. */
  private int suspicion(String from, String to) {
    Integer start = formerPlace.get(from);
    Integer end = formerPlace.get(to);
    return start == null || end == null ? 2 : start > end ? 3 : 1;
  }

  private static int[] cycleThrough(
      int first, Arcs arcs, Adjacency out, int[] tangle, int[] reachedOver) {
    int goal = arcs.from()[first];
    IntList queue = new IntList();
    queue.add(arcs.to()[first]);
    reachedOver[arcs.to()[first]] = first;
    for (int next = 0; reachedOver[goal] == UNSEEN; next++) {
      int vertex = queue.get(next);
      for (int slot = out.start()[vertex]; slot < out.start()[vertex + 1]; slot++) {
        int used = out.neighbour()[slot];
        if (tangle[used] == tangle[goal] && reachedOver[used] == UNSEEN) {
          reachedOver[used] = out.arc()[slot];
          queue.add(used);
        }
      }
    }
    IntList cycle = new IntList();
    cycle.add(first);
    for (int arc = reachedOver[goal]; arc != first; arc = reachedOver[arcs.from()[arc]]) {
      cycle.add(arc);
    }
    cycle.reverseFrom(1);
    return cycle.toArray();
  }
}
