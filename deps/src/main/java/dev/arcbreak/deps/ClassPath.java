package dev.arcbreak.deps;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The classes of several jars and folders. As on a class path, the first of a name counts. */
final class ClassPath {
  /** Stands for every release of a multi-release jar at once. */
  static final int ALL_RELEASES = 0;

  private final int release;
  private final Interest interest;
  private final List<Origin> origins = new ArrayList<>();
  private final Map<String, ClassInfo> classes = new TreeMap<>();
  private final Set<String> packages = new HashSet<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> repeated = new ArrayList<>();
  private final Map<String, String> testFiles = new TreeMap<>();

  private ClassPath(int release, Interest interest) {
    this.release = release;
    this.interest = interest;
  }

  static ClassPath read(Reading reading, Interest interest) throws IOException {
    int release = reading.scope().release();
    ClassPath first = new ClassPath(release, interest);
    first.readAll(reading.origins(), reading.threads());
    if (first.classes.keySet().stream().noneMatch(Interest::isJdk)) {
      return first;
    }
    ClassPath whole =
        new ClassPath(release, new Interest(interest.level(), true, interest.inAccess()));
    whole.readAll(reading.origins(), reading.threads());
    return whole;
  }

  private void readAll(List<Origin> inputs, int threads) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    Deque<Origin> pending = new ArrayDeque<>(inputs);
    Set<Path> seen = new HashSet<>();
    try {
      while (!pending.isEmpty()) {
        Origin origin = pending.removeFirst();
        Path path = origin.path();
        try (Container container = Container.open(path)) {
          if (!seen.add(path.toRealPath())) {
            continue;
          }
          List<String> files = container.classFiles();
          // Jars among a module's classes are its resources.
          List<String> jars = origin.isModule() ? List.of() : container.jars();
          if (files.isEmpty() && !jars.isEmpty() && !container.isArchive()) {
            for (int i = jars.size() - 1; i >= 0; i--) {
              pending.addFirst(new Origin(path.resolve(jars.get(i)), ""));
            }
            continue;
          }
          if (!jars.isEmpty()) {
            warnings.add(path + ": jars inside it were not read, such as " + jars.get(0));
          } else if (files.isEmpty() && !origin.isModule()) {
            warnings.add(path + ": no class files");
          }
          origins.add(origin);
          add(container, forRelease(container, files), pool);
        }
      }
    } finally {
      stop(pool);
    }
    if (classes.isEmpty()) {
      String where = inputs.size() == 1 ? inputs.get(0).path() + ": " : "";
      throw new BytecodeException(
          where + "no class files; compile first, then give the jar or classes folder");
    }
    if (!repeated.isEmpty()) {
      warnings.add(
          repeated.size()
              + " class file(s) passed over as a second copy, such as "
              + repeated.get(0));
    }
  }

  private static void stop(ExecutorService pool) {
    pool.shutdownNow();
    try {
      pool.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The files that count, those of newer releases first. */
  private List<String> forRelease(Container container, List<String> files) throws IOException {
    List<String> base = files.stream().filter(file -> Container.releaseOf(file) == 0).toList();
    if (base.size() == files.size()) {
      return base;
    }
    if (!container.isMultiRelease()) {
      warnings.add(
          container.path() + ": META-INF/versions was not read: the manifest lacks Multi-Release");
      return base;
    }
    return files.stream()
        .filter(file -> release == ALL_RELEASES || Container.releaseOf(file) <= release)
        .sorted(Comparator.comparingInt(Container::releaseOf).reversed())
        .toList();
  }

  private void add(Container container, List<String> files, ExecutorService pool)
      throws IOException {
    int origin = origins.size() - 1;
    List<Future<ClassInfo>> scans =
        files.stream().map(file -> pool.submit(() -> scan(container, file, origin))).toList();
    for (int i = 0; i < scans.size(); i++) {
      ClassInfo next = await(scans.get(i));
      ClassInfo known = classes.putIfAbsent(next.name(), next);
      if (known == null) {
        packages.add(Grouping.packageName(next.name()));
        if (container.isInTestOutput(files.get(i), next.name())) {
          testFiles.put(next.name(), container.locate(files.get(i)));
        }
        continue;
      }
      if (known.origin() != origin || known.release() == next.release()) {
        repeated.add(container.locate(files.get(i)));
      } else if (release == ALL_RELEASES) {
        classes.put(next.name(), known.unitedWith(next));
      }
    }
  }

  private ClassInfo scan(Container container, String file, int origin) throws BytecodeException {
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

  private static ClassInfo await(Future<ClassInfo> scan) throws IOException {
    try {
      return scan.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("stopped while reading classes");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }

  /** All classes, by name. */
  Collection<ClassInfo> classes() {
    return classes.values();
  }

  List<Origin> origins() {
    return origins;
  }

  boolean hasPackage(String name) {
    return packages.contains(name);
  }

  @Nullable ClassInfo named(String name) {
    return classes.get(name);
  }

  /** The file of each class that came from a folder of tests below the folder that was given. */
  Map<String, String> testFiles() {
    return testFiles;
  }

  List<String> warnings() {
    return warnings;
  }

  /** The outermost class around one; Scala's companion {@code A$} belongs to {@code A}. */
  String topLevelOf(String name) {
    String top = name;
    // The limit ends the loop on classes that claim to lie inside each other.
    for (int depth = 0; depth < 256; depth++) {
      ClassInfo info = classes.get(top);
      if (info == null || info.outer().equals(top)) {
        break;
      }
      top = info.outer();
    }
    String companion = top.substring(0, Math.max(0, top.length() - 1));
    return top.endsWith("$") && classes.containsKey(companion) ? companion : top;
  }
}
