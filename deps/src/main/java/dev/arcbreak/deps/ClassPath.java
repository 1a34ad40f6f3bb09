package dev.arcbreak.deps;

import dev.arcbreak.deps.Grouping.Member;
import dev.arcbreak.deps.Reading.Origin;
import dev.arcbreak.text.Figures;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The classes that one release of Java sees: the source of references in bytecode. As on a class
 * path, the first of a name counts, but each module of a project has its own.
 */
final class ClassPath {
  final Omissions omissions;

  private final Reading reading;
  private final Map<String, ClassInfo> byName = new HashMap<>();

  /** The classes whose name an earlier module has too. */
  final List<ClassInfo> copies = new ArrayList<>();

  /** All classes by name, and then the copies. */
  final List<ClassInfo> classes;

  private final Map<Origin, String> jarNames = new HashMap<>();

  /** A scope without a release stands for the newest. */
  ClassPath(ClassFiles files, Reading reading) {
    this.reading = reading;
    omissions = files.omissions.copy();
    Scope scope = reading.scope();
    List<ClassInfo> repeated = new ArrayList<>();
    Set<List<String>> inModules = new HashSet<>();
    for (ClassInfo next : files.classes) {
      if (scope.release > 0 && next.release() > scope.release) {
        continue;
      }
      ClassInfo known = byName.putIfAbsent(next.name(), next);
      if (known == null) {
        continue;
      }
      String module = next.origin().module();
      if (!module.equals(known.origin().module()) && !scope.verbatim) {
        if (inModules.add(List.of(module, next.name()))) {
          copies.add(next);
        }
      } else if (!known.origin().equals(next.origin()) || known.release() == next.release()) {
        repeated.add(next);
      } else if (scope.verbatim && scope.release == 0) {
        byName.put(next.name(), known.unitedWith(next));
      }
    }
    if (!repeated.isEmpty()) {
      omissions
          .warnings()
          .add(
              "%s passed over as a second copy, such as %s.class in %s"
                  .formatted(
                      Figures.count(repeated.size(), "class file"),
                      repeated.get(0).name(),
                      repeated.get(0).origin().path()));
    }
    classes =
        Stream.concat(
                byName.values().stream().sorted(Comparator.comparing(ClassInfo::name)),
                copies.stream())
            .toList();
    nameJars(files.classes.stream().map(ClassInfo::origin).distinct().toList());
  }

  /** A jar goes by its file's name unless another shares it, and a folder by its path. */
  private void nameJars(List<Origin> origins) {
    Map<String, Long> uses =
        origins.stream()
            .collect(
                Collectors.groupingBy(o -> "" + o.path().getFileName(), Collectors.counting()));
    Path here = Path.of("").toAbsolutePath();
    for (Origin each : origins) {
      Path origin = each.path();
      String file = "" + origin.getFileName();
      Path whole = origin.toAbsolutePath().normalize();
      Path path = whole.startsWith(here) && !whole.equals(here) ? here.relativize(whole) : origin;
      boolean plain = uses.getOrDefault(file, 0L) == 1 && !Files.isDirectory(origin);
      jarNames.put(
          each,
          each.isModule() ? each.module() : plain ? file : path.toString().replace('\\', '/'));
    }
  }

  String jarOf(ClassInfo info) {
    return jarNames.getOrDefault(info.origin(), "");
  }

  Grouping grouping() {
    return new Grouping(reading, classes.stream().map(this::member).toList());
  }

  private Member member(ClassInfo info) {
    String unit =
        switch (reading.scope().level()) {
          case PACKAGE -> Grouping.packageName(info.name());
          case CLASS -> topLevelOf(info.name()).replace('/', '.');
          case JAR -> jarOf(info);
        };
    return new Member(info.name(), unit, jarOf(info), info.origin().module(), info.references());
  }

  @Nullable ClassInfo named(String name) {
    return byName.get(name);
  }

  /** The outermost class around one; Scala's companion {@code A$} belongs to {@code A}. */
  String topLevelOf(String name) {
    String top = name;
    // The limit ends the loop on classes that claim to lie inside each other.
    for (int depth = 0; depth < 256; depth++) {
      ClassInfo info = byName.get(top);
      if (info == null || info.outer().equals(top)) {
        break;
      }
      top = info.outer();
    }
    String companion = top.substring(0, Math.max(0, top.length() - 1));
    return top.endsWith("$") && byName.containsKey(companion) ? companion : top;
  }
}
