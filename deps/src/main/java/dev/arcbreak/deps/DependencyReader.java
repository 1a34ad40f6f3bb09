package dev.arcbreak.deps;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Reads class files into {@link Dependencies}. Immutable: each setting returns a new reader. */
public final class DependencyReader {
  private final Level level;
  private final List<String> includes;
  private final List<String> excludes;
  private final int release;
  private final int threads;

  DependencyReader(
      Level level, List<String> includes, List<String> excludes, int release, int threads) {
    this.level = level;
    this.includes = List.copyOf(includes);
    this.excludes = List.copyOf(excludes);
    this.release = release;
    this.threads = threads;
  }

  /** Sets what a vertex stands for. */
  public DependencyReader level(Level level) {
    return new DependencyReader(level, includes, excludes, release, threads);
  }

  /**
   * Keeps only the classes that match a pattern, or all for no patterns. A pattern names a package
   * with its subpackages, a class with its nested ones, or a jar; {@code *} stands for any text.
   */
  public DependencyReader include(List<String> patterns) {
    return new DependencyReader(level, patterns, excludes, release, threads);
  }

  /** Leaves out the classes that match a pattern, as in {@link #include}, and all uses of them. */
  public DependencyReader exclude(List<String> patterns) {
    return new DependencyReader(level, includes, patterns, release, threads);
  }

  /** Reads multi-release jars as this Java release would. Otherwise every release counts. */
  public DependencyReader release(int release) {
    if (release < 1) {
      throw new IllegalArgumentException("a Java release is a number such as 17, not " + release);
    }
    return new DependencyReader(level, includes, excludes, release, threads);
  }

  /** Parses classes on this many threads. None outlives a call. */
  public DependencyReader threads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be 1 or more, not " + threads);
    }
    return new DependencyReader(level, includes, excludes, release, threads);
  }

  /**
   * Reads jars, folders and class files, in time near-linear in their size. A folder without class
   * files stands for the jars in it. Of two classes with one name, the first counts.
   *
   * @throws BytecodeException if a file is missing or damaged, or no class is left
   */
  public Dependencies read(List<Path> inputs) throws IOException {
    ClassPath classPath = ClassPath.read(inputs, level, release, threads);
    return Grouping.of(classPath, level, new NameFilter(includes, excludes));
  }
}
