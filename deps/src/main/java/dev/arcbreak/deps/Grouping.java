package dev.arcbreak.deps;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Groups classes into the vertices of a {@link Level}, and their references into arcs. */
final class Grouping {
  private static final int OUTSIDE = -1;

  private final ClassPath classPath;
  private final Level level;
  private final NameFilter filter;
  private final List<String> jarNames;
  private final List<String> names;
  private final Map<String, Integer> vertexOfClass = new HashMap<>();

  private Grouping(ClassPath classPath, Level level, NameFilter filter) {
    this.classPath = classPath;
    this.level = level;
    this.filter = filter;
    jarNames = namesOf(classPath.origins());
    Map<String, String> groups = new HashMap<>();
    for (ClassInfo info : classPath.classes()) {
      vertexOfClass.put(info.name(), OUTSIDE);
      if (filter.admits(info.name(), jarNames.get(info.origin()))) {
        groups.put(info.name(), groupOf(info));
      }
    }
    names = List.copyOf(new TreeSet<>(groups.values()));
    groups.forEach(
        (name, group) -> vertexOfClass.put(name, Collections.binarySearch(names, group)));
  }

  static Dependencies of(ClassPath classPath, Level level, NameFilter filter)
      throws BytecodeException {
    return new Grouping(classPath, level, filter).dependencies();
  }

  /** A jar goes by its file's name unless another shares it, and a folder by its path. */
  private static List<String> namesOf(List<Path> origins) {
    Map<String, Long> uses =
        origins.stream()
            .collect(Collectors.groupingBy(p -> "" + p.getFileName(), Collectors.counting()));
    Path here = Path.of("").toAbsolutePath();
    List<String> names = new ArrayList<>();
    for (Path origin : origins) {
      String file = "" + origin.getFileName();
      Path whole = origin.toAbsolutePath().normalize();
      Path path = whole.startsWith(here) && !whole.equals(here) ? here.relativize(whole) : origin;
      boolean plain = uses.getOrDefault(file, 0L) == 1 && !Files.isDirectory(origin);
      names.add(plain ? file : path.toString().replace('\\', '/'));
    }
    return names;
  }

  private String groupOf(ClassInfo info) {
    return switch (level) {
      case PACKAGE -> packageName(info.name());
      case CLASS -> classPath.topLevelOf(info.name()).replace('/', '.');
      case JAR -> jarNames.get(info.origin());
    };
  }

  private static String packageName(String className) {
    int end = className.lastIndexOf('/');
    return end < 0 ? "<unnamed>" : className.substring(0, end).replace('/', '.');
  }

  /** A class that was not read still belongs to its package, if other classes of that were. */
  private int vertexOfUnread(String className) {
    int vertex =
        level == Level.PACKAGE ? Collections.binarySearch(names, packageName(className)) : OUTSIDE;
    return vertex >= 0 && filter.admits(className, "") ? vertex : OUTSIDE;
  }

  private Dependencies dependencies() throws BytecodeException {
    if (names.isEmpty()) {
      throw new BytecodeException(
          "the patterns leave no class; a pattern is a package or class name in which * stands"
              + " for any text, and one class here is "
              + classPath.classes().iterator().next().name().replace('/', '.'));
    }
    List<Map<Integer, List<Reference>>> rows = new ArrayList<>();
    names.forEach(name -> rows.add(new TreeMap<>()));
    int classCount = 0;
    for (ClassInfo info : classPath.classes()) {
      int from = vertexOfClass.getOrDefault(info.name(), OUTSIDE);
      if (from == OUTSIDE) {
        continue;
      }
      classCount++;
      for (Reference reference : info.references()) {
        int to = vertexOfClass.computeIfAbsent(reference.target, this::vertexOfUnread);
        if (to != OUTSIDE && to != from) {
          rows.get(from).computeIfAbsent(to, key -> new ArrayList<>()).add(reference);
        }
      }
    }
    List<String> warnings = new ArrayList<>(classPath.warnings());
    filter
        .unused()
        .forEach(pattern -> warnings.add("the pattern " + pattern + " matches no class"));
    return new Dependencies(level, names, rows, classCount, warnings);
  }
}
