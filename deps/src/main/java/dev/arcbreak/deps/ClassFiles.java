package dev.arcbreak.deps;

import dev.arcbreak.deps.Reading.Origin;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Scans the class files of several jars and folders, for every release of Java. */
final class ClassFiles {
  /** A jar in a war in an ear. */
  private static final int DEEPEST_JAR = 2;

  final Omissions omissions = new Omissions();

  /** In the order of the inputs, and within one from the newest release down. */
  final List<ClassInfo> classes = new ArrayList<>();

  private final Scope scope;
  private final Interest interest;

  private final Workers workers;
  private final Set<Path> seen = new HashSet<>();
  private final Set<String> tests = new HashSet<>();

  private ClassFiles(Reading reading, Interest interest, Deadline deadline) throws IOException {
    this.interest = interest;

    scope = reading.scope();
    workers = new Workers(reading.scope().threads, deadline::isPast);
    for (Origin origin : reading.origins()) {
      add(origin);
    }
    if (classes.isEmpty()) {
      String where = reading.origins().size() == 1 ? reading.origins().get(0).path() + ": " : "";
      throw new BytecodeException(
          where + "no class files; compile first, then give the jar or classes folder");
    }
    if (!tests.isEmpty()) {
      omissions.leftOut().add(Figures.count(tests.size(), "test class"));
    }
  }

  /** In detail, the classes also have the references within each package and their access. */
  static ClassFiles read(Reading reading, boolean inDetail, Deadline deadline) throws IOException {
    Level level = inDetail ? Level.CLASS : reading.scope().level();
    boolean inlined = !reading.scope().verbatim;
    ClassFiles first =
        new ClassFiles(reading, new Interest(level, false, inDetail, inlined), deadline);
    return first.classes.stream().noneMatch(info -> Interest.isJdk(info.name()))
        ? first
        : new ClassFiles(reading, new Interest(level, true, inDetail, inlined), deadline);
  }

  private void add(Origin origin) throws IOException {
    Path path = origin.path();
    try (Container container = Container.open(path)) {
      if (!seen.add(path.toRealPath())) {
        return;
      }
      // Jars among a module's classes are its resources.
      List<String> jars = origin.isModule() ? List.of() : container.jars();
      if (container.classFiles().isEmpty() && !container.isArchive() && !origin.isModule()) {
        if (jars.isEmpty()) {
          omissions.gap(path + ": no class files; compile first, or leave the folder out");
        }
        for (String jar : jars) {
          add(new Origin(path.resolve(jar), ""));
        }
        return;
      }
      List<ClassInfo> own = scan(container, origin);
      classes.addAll(own);
      if (!jars.isEmpty() && !scope.verbatim) {
        addOwnJars(container, own);
      } else if (own.isEmpty() && !origin.isModule()) {
        omissions.warnings().add(path + ": no class files");
      }
    }
  }

  /**
   * A war holds its own modules among its libraries. Patterns to include tell them apart. Without
   * any, a jar is a module if it has or uses a package that begins as one of the application's.
   */
  private void addOwnJars(Container container, List<ClassInfo> own) throws IOException {
    List<List<ClassInfo>> jars = new ArrayList<>();
    scanJars(container, DEEPEST_JAR, jars);
    if (!container.isArchive()) {
      // A build leaves its classes beside the jars that it packed them into.
      Set<String> known = new HashSet<>(tests);
      own.forEach(info -> known.add(info.name()));
      jars.removeIf(jar -> jar.stream().map(ClassInfo::name).anyMatch(known::contains));
    }
    Set<String> roots = new HashSet<>();
    for (List<ClassInfo> added = own; ; classes.addAll(added)) {
      added.forEach(info -> roots.add(rootOf(info.name())));
      int next = 0;
      while (next < jars.size() && scope.includes.isEmpty() && !touches(jars.get(next), roots)) {
        next++;
      }
      if (next == jars.size()) {
        break;
      }
      added = jars.remove(next);
    }
    if (!jars.isEmpty()) {
      String sentence =
          "%s: left out %s inside it, such as %s; to read those that are yours, include your packages"
              .formatted(
                  container.path(),
                  Figures.count(jars.size(), own.isEmpty() ? "jar" : "library"),
                  jars.get(0).get(0).origin().path().getFileName());
      if (own.isEmpty()) {
        throw new BytecodeException(sentence);
      }
      omissions.warnings().add(sentence);
    }
  }

  private void scanJars(Container outer, int depth, List<List<ClassInfo>> into) throws IOException {
    for (String jar : depth == 0 ? List.<String>of() : outer.jars()) {
      try (Container inner = outer.inner(jar)) {
        into.add(scan(inner, new Origin(inner.path(), "")));
        scanJars(inner, depth - 1, into);
      }
    }
    into.removeIf(List::isEmpty);
  }

  private static boolean touches(List<ClassInfo> jar, Set<String> roots) {
    return jar.stream()
        .flatMap(
            c -> Stream.concat(Stream.of(c.name()), c.references().stream().map(r -> r.target)))
        .anyMatch(name -> roots.contains(rootOf(name)));
  }

  /** The first two names of a class's package, which tell whose it is. */
  private static String rootOf(String className) {
    int first = className.indexOf('/');
    return className.substring(0, Math.max(0, Math.max(first, className.indexOf('/', first + 1))));
  }

  private List<ClassInfo> scan(Container container, Origin origin) throws IOException {
    List<String> all = container.classFiles();
    boolean versioned = all.stream().anyMatch(file -> Container.releaseOf(file) > 0);
    boolean baseOnly = versioned && !container.isMultiRelease();
    if (baseOnly) {
      omissions
          .warnings()
          .add(
              container.path()
                  + ": META-INF/versions was not read: the manifest lacks Multi-Release");
    }
    List<String> files =
        all.stream()
            .filter(file -> !baseOnly || Container.releaseOf(file) == 0)
            .filter(file -> scope.verbatim || !container.isBootLoader(file))
            .sorted(Comparator.comparingInt(Container::releaseOf).reversed())
            .toList();
    ClassInfo[] scanned = new ClassInfo[files.size()];
    BytecodeException[] faults = new BytecodeException[files.size()];
    workers.run(
        scanned.length,
        i -> {
          try {
            if (!workers.shouldStop()) {
              scanned[i] = scan(container, files.get(i), origin);
            }
          } catch (BytecodeException fault) {
            faults[i] = fault;
          }
        });
    if (workers.shouldStop()) {
      throw new InterruptedIOException("stopped while reading classes");
    }
    List<ClassInfo> found = new ArrayList<>();
    for (int i = 0; i < scanned.length; i++) {
      ClassInfo info = scanned[i];
      if (faults[i] != null) {
        throw faults[i];
      } else if (!scope.verbatim && container.isInTestOutput(files.get(i), info.name())) {
        tests.add(info.name());
      } else {
        found.add(info);
      }
    }
    return found;
  }

  private ClassInfo scan(Container container, String file, Origin origin) throws BytecodeException {
    try {
      return ClassScanner.scan(container.read(file), origin, Container.releaseOf(file), interest);
    } catch (BytecodeException e) {
      throw e;
    } catch (AccessDeniedException e) {
      throw new BytecodeException(
          container.locate(file) + ": cannot be read; check its permissions");
    } catch (IOException | RuntimeException | AssertionError | StackOverflowError e) {
      // ASM checks little, so damage shows as any of these; the last is endless nesting.
      throw new BytecodeException(
          container.locate(file) + ": damaged class file; build or download it again");
    }
  }
}
