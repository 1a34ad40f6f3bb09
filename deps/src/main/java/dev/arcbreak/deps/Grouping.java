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
import org.jspecify.annotations.Nullable;

/** Groups classes into the vertices of a {@link Scope}, and their references into arcs. */
final class Grouping {
  static final int OUTSIDE = -1;
  static final String UNNAMED = "<unnamed>";

  private final ClassPath classPath;
  private final Scope scope;
  private final NameFilter filter;
  private final List<String> jarNames;
  private final List<String> names;
  private final Map<String, Integer> vertexOfClass = new HashMap<>();
  private int unsliced;

  Grouping(ClassPath classPath, Scope scope) {
    this.classPath = classPath;
    this.scope = scope;
    filter = new NameFilter(scope.includes(), scope.excludes());
    jarNames = namesOf(classPath.origins());
    Map<String, String> groups = new HashMap<>();
    for (ClassInfo info : classPath.classes()) {
      vertexOfClass.put(info.name(), OUTSIDE);
      if (admits(info.name(), info.origin())) {
        String group = groupOf(info);
        if (group == null) {
          unsliced++;
        } else {
          groups.put(info.name(), group);
        }
      }
    }
    names = List.copyOf(new TreeSet<>(groups.values()));
    groups.forEach(
        (name, group) -> vertexOfClass.put(name, Collections.binarySearch(names, group)));
  }

  /** Tells whether the patterns admit a class of this name in that origin. */
  boolean admits(String className, int origin) {
    return filter.admits(className, jarNames.get(origin), classPath.origins().get(origin).module());
  }

  List<String> names() {
    return names;
  }

  String jarOf(ClassInfo info) {
    return jarNames.get(info.origin());
  }

  /** Takes a class name with slashes. */
  int vertexOf(String className) {
    return vertexOfClass.computeIfAbsent(className, this::vertexOfUnread);
  }

  /** A jar goes by its file's name unless another shares it, and a folder by its path. */
  private static List<String> namesOf(List<Origin> origins) {
    Map<String, Long> uses =
        origins.stream()
            .collect(
                Collectors.groupingBy(o -> "" + o.path().getFileName(), Collectors.counting()));
    Path here = Path.of("").toAbsolutePath();
    List<String> names = new ArrayList<>();
    for (Origin each : origins) {
      Path origin = each.path();
      String file = "" + origin.getFileName();
      Path whole = origin.toAbsolutePath().normalize();
      Path path = whole.startsWith(here) && !whole.equals(here) ? here.relativize(whole) : origin;
      boolean plain = uses.getOrDefault(file, 0L) == 1 && !Files.isDirectory(origin);
      names.add(
          each.isModule() ? each.module() : plain ? file : path.toString().replace('\\', '/'));
    }
    return names;
  }

  private @Nullable String groupOf(ClassInfo info) {
    return switch (scope.level()) {
      case PACKAGE -> scope.groupOf(packageName(info.name()));
      case CLASS -> classPath.topLevelOf(info.name()).replace('/', '.');
      case JAR -> jarOf(info);
    };
  }

  static String packageName(String className) {
    int end = className.lastIndexOf('/');
    return end < 0 ? UNNAMED : className.substring(0, end).replace('/', '.');
  }

  /** A class that was not read still belongs to its package, if other classes of that were. */
  private int vertexOfUnread(String className) {
    String own = packageName(className);
    boolean known = scope.level() == Level.PACKAGE && classPath.hasPackage(own);
    String group = known ? scope.groupOf(own) : null;
    int vertex = group == null ? OUTSIDE : Collections.binarySearch(names, group);
    return vertex >= 0 && filter.admits(className, "", "") ? vertex : OUTSIDE;
  }

  Dependencies dependencies(Reading reading, List<String> earlierWarnings)
      throws BytecodeException {
    if (names.isEmpty()) {
      throw new BytecodeException(
          (unsliced > 0
                  ? "no package matches the slices; in their pattern * is one name and .. is any"
                      + " number of names"
                  : "the patterns leave no class; a pattern is a package or class name in which *"
                      + " stands for any text")
              + ", and one class here is "
              + classPath.classes().iterator().next().name().replace('/', '.'));
    }
    List<Map<Integer, List<Reference>>> rows = new ArrayList<>();
    names.forEach(name -> rows.add(new TreeMap<>()));
    int[] classCounts = new int[names.size()];
    for (ClassInfo info : classPath.classes()) {
      int from = vertexOf(info.name());
      if (from == OUTSIDE) {
        continue;
      }
      classCounts[from]++;
      for (Reference reference : info.references()) {
        int to = vertexOf(reference.target);
        if (to != OUTSIDE && to != from) {
          rows.get(from).computeIfAbsent(to, key -> new ArrayList<>()).add(reference);
        }
      }
    }
    List<String> warnings = new ArrayList<>(earlierWarnings);
    warnings.addAll(warnings());
    return new Dependencies(reading, names, rows, classCounts, unsliced, warnings);
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>(classPath.warnings());
    List<String> tests =
        classPath.testFiles().entrySet().stream()
            .filter(test -> vertexOf(test.getKey()) != OUTSIDE)
            .map(Map.Entry::getValue)
            .toList();
    if (!tests.isEmpty()) {
      warnings.add(
          "took in "
              + Phrases.count(tests.size(), "test class", "test classes")
              + ", such as "
              + tests.get(0)
              + "; for main classes alone give their own folder, or --project and the project's");
    }
    for (String pattern : filter.unused()) {
      warnings.add("the pattern " + pattern + " matches no class");
    }
    return warnings;
  }
}
