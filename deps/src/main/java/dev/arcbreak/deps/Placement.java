package dev.arcbreak.deps;

import dev.arcbreak.Digraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Which package each top-level class is in, and the graph that follows. Classes can be moved. */
final class Placement {
  /** A top-level class with all that is nested in it. */
  static final class Unit {
    final String name;
    final Map<Unit, Integer> uses = new HashMap<>();
    final Map<Unit, Integer> usedBy = new HashMap<>();
    Home home;
    boolean movable;

    Unit(String name, Home home) {
      this.name = name;
      this.home = home;
    }
  }

  /** A package within one jar or module, and the vertex that it belongs to. */
  record Home(String packageName, String jar, int vertex) {}

  private final Grouping grouping;
  private final ClassPath classPath;
  private final Map<String, Unit> units = new TreeMap<>();
  private final Set<String> takenNames = new HashSet<>();

  /** For each vertex, its references to each other vertex, and from it. */
  final List<Map<Integer, Integer>> out = new ArrayList<>();

  final List<Map<Integer, Integer>> in = new ArrayList<>();

  Placement(ClassPath classPath, Grouping grouping) {
    this.classPath = classPath;
    this.grouping = grouping;
    for (int vertex = 0; vertex < grouping.names().size(); vertex++) {
      out.add(new TreeMap<>());
      in.add(new HashMap<>());
    }
    Set<String> anchored = Anchors.in(classPath);
    for (ClassInfo info : classPath.classes()) {
      takenNames.add(info.name());
      Unit from = unitOf(info.name());
      if (from == null) {
        continue;
      }
      from.movable |= from.name.equals(info.name()) && !anchored.contains(from.name);
      for (Reference reference : info.references()) {
        Unit to = unitOf(reference.target);
        if (to != null && !to.equals(from)) {
          from.uses.merge(to, 1, Integer::sum);
          to.usedBy.merge(from, 1, Integer::sum);
          count(from, to, 1);
        }
      }
    }
  }

  /** Null for a class outside the graph. One that was not read is a unit that cannot move. */
  private @Nullable Unit unitOf(String className) {
    int vertex = grouping.vertexOf(className);
    if (vertex == Grouping.OUTSIDE) {
      return null;
    }
    ClassInfo info = classPath.named(className);
    String jar = info == null ? "" : grouping.jarOf(info);
    return units.computeIfAbsent(
        classPath.topLevelOf(className),
        name -> new Unit(name, new Home(Grouping.packageName(name), jar, vertex)));
  }

  private void count(Unit user, Unit used, int references) {
    int from = user.home.vertex();
    int to = used.home.vertex();
    if (from != to) {
      out.get(from).merge(to, references, (a, b) -> a + b == 0 ? null : a + b);
      in.get(to).merge(from, references, (a, b) -> a + b == 0 ? null : a + b);
    }
  }

  List<Unit> movable() {
    return units.values().stream().filter(unit -> unit.movable).toList();
  }

  /** Tells whether a class may go there, and would still be part of the graph. */
  boolean admits(Home home, Unit unit) {
    String name = nameAt(home, unit);
    ClassInfo info = classPath.named(unit.name);
    return home.jar().equals(unit.home.jar())
        && !home.packageName().equals(Grouping.UNNAMED)
        && !takenNames.contains(name)
        && info != null
        && grouping.admits(name, info.origin());
  }

  private static String nameAt(Home home, Unit unit) {
    return home.packageName().replace('.', '/') + unit.name.substring(unit.name.lastIndexOf('/'));
  }

  /** Moves a class on trial. */
  void move(Unit unit, Home to) {
    countAll(unit, -1);
    unit.home = to;
    countAll(unit, 1);
  }

  /** Moves a class for good. */
  void settle(Unit unit, Home to) {
    move(unit, to);
    unit.movable = false;
    takenNames.add(nameAt(to, unit));
  }

  private void countAll(Unit unit, int sign) {
    unit.uses.forEach((used, references) -> count(unit, used, sign * references));
    unit.usedBy.forEach((user, references) -> count(user, unit, sign * references));
  }

  /** The graph as {@link Dependencies} would have it, with the same vertices. */
  Digraph graph() {
    Digraph.Builder graph = Digraph.builder().ensureVertices(out.size());
    for (int from = 0; from < out.size(); from++) {
      for (Map.Entry<Integer, Integer> arc : out.get(from).entrySet()) {
        graph.addArc(from, arc.getKey(), arc.getValue().longValue());
      }
    }
    return graph.build();
  }
}
