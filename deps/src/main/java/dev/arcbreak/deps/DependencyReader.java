package dev.arcbreak.deps;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads class files into {@link Dependencies}. Immutable: each setting returns a new reader. */
public final class DependencyReader {
  private final Scope scope;
  private final int threads;

  DependencyReader(Scope scope, int threads) {
    this.scope = scope;
    this.threads = threads;
  }

  Scope scope() {
    return scope;
  }

  private DependencyReader with(Scope other) {
    return new DependencyReader(other, threads);
  }

  /** Sets what a vertex stands for. */
  public DependencyReader level(Level level) {
    Scope s = scope;
    return with(new Scope(level, s.depth(), s.slices(), s.includes(), s.excludes(), s.release()));
  }

  /**
   * Groups packages by their first names: at depth 3, {@code com.acme.shop.cart} is part of {@code
   * com.acme.shop}.
   *
   * @throws IllegalArgumentException if slices or a level other than packages are set
   */
  public DependencyReader depth(int names) {
    if (names < 1) {
      throw new IllegalArgumentException("the depth must be 1 or more, not " + names);
    }
    Scope s = scope;
    return with(
        new Scope(s.givenLevel(), names, s.slices(), s.includes(), s.excludes(), s.release()));
  }

  /**
   * Groups packages by a pattern such as {@code com.acme.(*)..}, and leaves out those that do not
   * match. {@code *} is one name, {@code ..} is any number of names, and {@code [a|b]} is a choice.
   * What stands in parentheses names the slice, and {@code (**)} takes one or more names.
   *
   * @throws IllegalArgumentException if the pattern is malformed, or a depth or a level other than
   *     packages is set
   */
  public DependencyReader slices(String pattern) {
    Scope s = scope;
    Slices slices = new Slices(pattern);
    return with(
        new Scope(s.givenLevel(), s.depth(), slices, s.includes(), s.excludes(), s.release()));
  }

  /**
   * Keeps only the classes that match a pattern, or all for no patterns. A pattern names a package
   * with its subpackages, a class with its nested ones, a jar or a module; {@code *} stands for any
   * text.
   */
  public DependencyReader include(List<String> patterns) {
    Scope s = scope;
    return with(
        new Scope(s.givenLevel(), s.depth(), s.slices(), patterns, s.excludes(), s.release()));
  }

  /** Leaves out the classes that match a pattern, as in {@link #include}, and all uses of them. */
  public DependencyReader exclude(List<String> patterns) {
    Scope s = scope;
    return with(
        new Scope(s.givenLevel(), s.depth(), s.slices(), s.includes(), patterns, s.release()));
  }

  /** Reads multi-release jars as this Java release would. Otherwise every release counts. */
  public DependencyReader release(int release) {
    if (release < 1) {
      throw new IllegalArgumentException("a Java release is a number such as 17, not " + release);
    }
    Scope s = scope;
    return with(
        new Scope(s.givenLevel(), s.depth(), s.slices(), s.includes(), s.excludes(), release));
  }

  /**
   * Takes each of the settings above that has not been given from a baseline.
   *
   * @throws IllegalArgumentException if the baseline has another level, depth or slices
   */
  public DependencyReader inheriting(Baseline baseline) {
    return with(scope.inheriting(baseline.scope()));
  }

  /** Parses classes on this many threads. None outlives a call. */
  public DependencyReader threads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be 1 or more, not " + threads);
    }
    return new DependencyReader(scope, threads);
  }

  /**
   * Reads jars, folders and class files, in time near-linear in their size. A folder without class
   * files stands for the jars in it. Of two classes with one name, the first counts.
   *
   * @throws BytecodeException if a file is missing or damaged, or no class is left
   */
  public Dependencies read(List<Path> inputs) throws IOException {
    return read(inputs.stream().map(path -> new Origin(path, "")).toList(), List.of());
  }

  /**
   * Reads the main classes of each module of a compiled Maven or Gradle project. A module counts as
   * a jar, and is named by its folder within the project. One that has sources but no classes gets
   * a warning.
   *
   * @throws BytecodeException if the folder holds no such project, or nothing is compiled
   */
  public Dependencies readProject(Path folder) throws IOException {
    Project project = Project.in(folder);
    return read(project.origins(), project.warnings());
  }

  /**
   * Reads modules whose folders of classes are known, each by its name. A module counts as a jar.
   *
   * @throws BytecodeException as {@link #read} does
   */
  public Dependencies readModules(Map<String, List<Path>> modules) throws IOException {
    List<Origin> origins = new ArrayList<>();
    modules.forEach((name, paths) -> paths.forEach(path -> origins.add(new Origin(path, name))));
    return read(origins, List.of());
  }

  private Dependencies read(List<Origin> origins, List<String> warnings) throws IOException {
    Reading reading = new Reading(origins, scope, threads);
    return new Grouping(reading.classes(), scope).dependencies(reading, warnings);
  }
}
