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

/** The classes of several jars and folders. As on a class path, the first of a name counts. */
final class ClassPath {
  /** Stands for every release of a multi-release jar at once. */
  static final int ALL_RELEASES = 0;

  private final int release;
  private final Interest interest;
  private final List<Path> origins = new ArrayList<>();
  private final Map<String, ClassInfo> classes = new TreeMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> repeated = new ArrayList<>();

  private ClassPath(int release, Interest interest) {
    this.release = release;
    this.interest = interest;
  }

  static ClassPath read(List<Path> inputs, Level level, int release, int threads)
      throws IOException {
    ClassPath first = new ClassPath(release, new Interest(level, false));
    first.readAll(inputs, threads);
    if (first.classes.keySet().stream().noneMatch(Interest::isJdk)) {
      return first;
    }
    ClassPath whole = new ClassPath(release, new Interest(level, true));
    whole.readAll(inputs, threads);
    return whole;
  }

  private void readAll(List<Path> inputs, int threads) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    Deque<Path> pending = new ArrayDeque<>(inputs);
    Set<Path> seen = new HashSet<>();
    try {
      while (!pending.isEmpty()) {
        try (Container container = Container.open(pending.removeFirst())) {
          Path path = container.path();
          if (!seen.add(path.toRealPath())) {
            continue;
          }
          List<String> files = container.classFiles();
          List<String> jars = container.jars();
          if (files.isEmpty() && !jars.isEmpty() && !container.isArchive()) {
            for (int i = jars.size() - 1; i >= 0; i--) {
              pending.addFirst(path.resolve(jars.get(i)));
            }
            continue;
          }
          if (!jars.isEmpty()) {
            warnings.add(path + ": jars inside it were not read, such as " + jars.get(0));
          } else if (files.isEmpty()) {
            warnings.add(path + ": no class files");
          }
          add(container, forRelease(container, files), pool);
        }
      }
    } finally {
      stop(pool);
    }
    if (classes.isEmpty()) {
      String where = inputs.size() == 1 ? inputs.get(0) + ": no class files" : "no class files";
      throw new BytecodeException(where + "; compile first, then give the jar or classes folder");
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
    int origin = origins.size();
    origins.add(container.path());
    List<Future<ClassInfo>> scans =
        files.stream().map(file -> pool.submit(() -> scan(container, file, origin))).toList();
    for (int i = 0; i < scans.size(); i++) {
      ClassInfo next = await(scans.get(i));
      ClassInfo known = classes.putIfAbsent(next.name(), next);
      if (known == null) {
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

  List<Path> origins() {
    return origins;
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
