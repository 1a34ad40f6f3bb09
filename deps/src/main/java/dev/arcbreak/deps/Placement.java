package dev.arcbreak.deps;

import dev.arcbreak.Digraph;
import dev.arcbreak.graph.Workers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which package each top-level class is in, and the graph that follows. Classes can be moved. The
 * last vertex is always empty, and stands for a new package.
 */
final class Placement {
  private static final int LARGEST_GROUP = 4;

  /** A top-level class with all that is nested in it. */
  static final class Unit {
    final String name;
    final int number;
    final Map<Unit, Integer> uses = new HashMap<>();
    final Map<Unit, Integer> usedBy = new HashMap<>();
    Home home;
    boolean movable;

    /** To and from other classes. */
    int references;

    Unit(String name, int number, Home home) {
      this.name = name;
      this.number = number;
      this.home = home;
    }
  }

  /** A package within one jar or module, and the vertex that it belongs to. */
  record Home(String packageName, String jar, int vertex) {}

  private final Grouping grouping;
  private final ClassPath classPath;
  private final Ties ties;
  private final Set<String> madePublic = new HashSet<>();
  private final Set<String> newGroups = new HashSet<>();
  private final Map<String, Unit> units = new LinkedHashMap<>();
  private final Set<String> takenNames = new HashSet<>();

  /** For each vertex, its references to each other vertex, and from it. */
  final List<Map<Integer, Integer>> out = new ArrayList<>();

  final List<Map<Integer, Integer>> in = new ArrayList<>();

  Placement(ClassPath classPath, Grouping grouping, int threads) {
    this.classPath = classPath;
    this.grouping = grouping;
    ties = new Ties(classPath);
    while (out.size() <= grouping.names().size()) {
      addVertex();
    }
    Runnable[] tasks = {ties::examineAcrossPackages, this::countReferences};
    new Workers(threads, () -> false).run(tasks.length, i -> tasks[i].run());
    units.values().forEach(unit -> unit.movable &= !ties.pinned.contains(unit.name));
  }

  private void countReferences() {
    Map<String, @Nullable Unit> known = new HashMap<>();
    for (ClassInfo info : classPath.classes) {

      takenNames.add(info.name());
      Unit from = unitOf(info.name());
      if (from == null) {
        continue;
      }
      from.movable |= from.name.equals(info.name());
      for (Reference reference : info.references()) {
        Unit to = known.computeIfAbsent(reference.target, this::unitOf);
        if (to != null && !to.equals(from)) {
          from.uses.merge(to, 1, Integer::sum);
        }
      }
    }
    for (Unit user : units.values()) {
      user.uses.forEach(
          (used, references) -> {
            used.usedBy.put(user, references);
            user.references += references;
            used.references += references;
            count(user, used, references);
          });
    }
  }

  private void addVertex() {
    out.add(new TreeMap<>());
    in.add(new HashMap<>());
  }

  int spareVertex() {
    return out.size() - 1;
  }

  /** Null for a class outside the graph. One that was not read is a unit that cannot move. */
  private @Nullable Unit unitOf(String className) {
    int vertex = grouping.vertexOf(className);
    if (vertex == Grouping.OUTSIDE) {
      return null;
    }
    ClassInfo info = classPath.named(className);
    String jar = info == null ? "" : classPath.jarOf(info);
    return units.computeIfAbsent(
        classPath.topLevelOf(className),
        name -> new Unit(name, units.size(), new Home(Grouping.packageName(name), jar, vertex)));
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

  /**
   * The classes that may move together, each list beginning with this one: it alone, or with all in
   * its package that it uses, that use it, or that it is tied to. What cannot be parted from one of
   * them always comes along. None has more references than this one, so a busy class is never a
   * mere companion.
   */
  List<List<Unit>> groupsAround(Unit unit) {
    return Stream.<Function<Unit, Stream<String>>>of(
            each -> Stream.empty(),
            each -> neighbours(each, each.uses),
            each -> neighbours(each, each.usedBy),
            each -> ties.of(each.name).stream().map(Ties.Tie::other))
        .map(companions -> closure(unit, companions))
        .filter(
            group ->
                !group.isEmpty() && group.stream().allMatch(u -> u.references <= unit.references))
        .distinct()
        .toList();
  }

  private static Stream<String> neighbours(Unit unit, Map<Unit, Integer> others) {
    return others.keySet().stream()
        .filter(other -> other.home.equals(unit.home))
        .map(other -> other.name);
  }

  /** Empty if the group would be too large, or hold a class that cannot move. */
  private List<Unit> closure(Unit first, Function<Unit, Stream<String>> companions) {
    List<Unit> group = new ArrayList<>(List.of(first));
    for (int i = 0; i < group.size(); i++) {
      Stream<String> inseparable =
          ties.of(group.get(i).name).stream()
              .filter(tie -> tie.opening().equals(Ties.NO_OPENING))
              .map(Ties.Tie::other);
      for (String name :
          Stream.concat(inseparable, companions.apply(group.get(i))).sorted().toList()) {
        Unit next = units.get(name);
        if (!group.contains(next)) {
          if (next == null
              || !next.movable
              || !next.home.equals(first.home)
              || group.size() == LARGEST_GROUP) {
            return List.of();
          }
          group.add(next);
        }
      }
    }
    return group;
  }

  /** The classes and members that must become public if a group leaves its package. */
  List<String> openings(List<Unit> group) {
    Set<String> openings = new TreeSet<>();
    for (Unit unit : group) {
      ties.of(unit.name).stream()
          .filter(
              tie -> !group.contains(units.get(tie.other())) && !madePublic.contains(tie.opening()))
          .forEach(tie -> openings.add(tie.opening()));
    }
    return List.copyOf(openings);
  }

  /** A new package named after the first class, as near its old one as makes a new vertex. */
  @Nullable Home newHome(List<Unit> group) {
    Unit first = group.get(0);
    String last = first.name.substring(first.name.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    for (String parent = first.home.packageName() + ".";
        ;
        parent = parent.substring(0, parent.lastIndexOf('.', parent.length() - 2) + 1)) {
      Home home = new Home(parent + last, first.home.jar(), spareVertex());
      String vertex = grouping.groupOf(home.packageName());
      boolean isNew =
          vertex != null
              && grouping.vertexOfGroup(vertex) == Grouping.OUTSIDE
              && !newGroups.contains(vertex);
      if (isNew && admits(home, group)) {
        return home;
      } else if (parent.isEmpty()) {
        return null;
      }
    }
  }

  /** Tells whether classes may go there, and would still be part of the graph. */
  boolean admits(Home home, List<Unit> group) {
    for (Unit unit : group) {
      String name = nameAt(home, unit);
      ClassInfo info = classPath.named(unit.name);
      if (info == null
          || takenNames.contains(name)
          || !grouping.admits(name, home.jar(), info.origin().module())) {
        return false;
      }
    }
    return home.jar().equals(group.get(0).home.jar())
        && !home.packageName().equals(Grouping.UNNAMED);
  }

  private static String nameAt(Home home, Unit unit) {
    return home.packageName().replace('.', '/') + unit.name.substring(unit.name.lastIndexOf('/'));
  }

  /** Moves classes on trial. */
  void move(List<Unit> group, Home to) {
    for (Unit unit : group) {
      countAll(unit, -1);
      unit.home = to;
      countAll(unit, 1);
    }
  }

  /** Moves classes for good. */
  void settle(List<Unit> group, Home to) {
    madePublic.addAll(openings(group));
    move(group, to);
    for (Unit unit : group) {
      unit.movable = false;
      takenNames.add(nameAt(to, unit));
    }
    if (to.vertex() == spareVertex()) {
      newGroups.add(String.valueOf(grouping.groupOf(to.packageName())));
      addVertex();
    }
  }

  private void countAll(Unit unit, int sign) {
    unit.uses.forEach((used, references) -> count(unit, used, sign * references));
    unit.usedBy.forEach((user, references) -> count(user, unit, sign * references));
  }

  /** The graph as {@link Dependencies} would have it, with the new packages after the others. */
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
