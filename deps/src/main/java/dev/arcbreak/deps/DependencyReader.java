package dev.arcbreak.deps;

import static dev.arcbreak.text.Checks.require;

import dev.arcbreak.deps.Reading.Origin;
import dev.arcbreak.deps.Reading.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Reads class files or imports into {@link Dependencies}. Immutable: each setting returns a new
 * reader. What is said of packages and classes here holds for folders and files too.
 */
public final class DependencyReader {
  /** The last release of Java that reads only the base of a multi-release jar. */
  private static final int BASE_RELEASE = 8;

  final Scope scope;

  DependencyReader(Scope scope) {
    this.scope = scope;
  }

  private DependencyReader with(Consumer<Scope> change) {
    return new DependencyReader(scope.with(change));
  }

  private static int positive(int number, String what) {
    require(number >= 1, what + " must be 1 or more, not " + number);
    return number;
  }

  /** Sets what a vertex stands for: by default a package for classes, and a file for imports. */
  public DependencyReader level(Level level) {
    return with(next -> next.givenLevel = level);
  }

  /**
   * Groups packages by their first names: at depth 3, {@code com.acme.shop.cart} is part of {@code
   * com.acme.shop}.
   *
   * @throws IllegalArgumentException if slices or a level other than packages are set
   */
  public DependencyReader depth(int names) {
    return with(next -> next.depth = positive(names, "the depth"));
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
    return with(next -> next.slices = new Slices(pattern));
  }

  /**
   * Keeps only the classes that match a pattern, or all for no patterns. A pattern names a package
   * with its subpackages, a class with its nested ones, a jar or a module; {@code *} stands for any
   * text.
   */
  public DependencyReader include(List<String> patterns) {
    return with(next -> next.includes = List.copyOf(patterns));
  }

  /** Leaves out the classes that match a pattern, as in {@link #include}, and all uses of them. */
  public DependencyReader exclude(List<String> patterns) {
    return with(next -> next.excludes = List.copyOf(patterns));
  }

  /** Records, for results and baselines, the conditions by which the caller leaves imports out. */
  public DependencyReader ignored(List<String> conditions) {
    return with(next -> next.ignored = List.copyOf(conditions));
  }

  /** Returns those conditions, which may have been {@linkplain #inheriting inherited}. */
  public List<String> ignored() {
    return scope.ignored;
  }

  /**
   * Reads multi-release jars as this Java release would. Otherwise a check goes through each of
   * their releases, and the graph is that of the newest one that has a cycle.
   */
  public DependencyReader release(int release) {
    return with(next -> next.release = positive(release, "the Java release"));
  }

  /**
   * Takes each of the settings above that has not been given from a baseline.
   *
   * @throws IllegalArgumentException if the baseline has another level, depth or slices
   */
  public DependencyReader inheriting(Baseline baseline) {
    return new DependencyReader(scope.inheriting(baseline.scope));
  }

  /** Reads just what was read for a stored result, so that it can be verified. */
  public DependencyReader repeating(Baseline result) {
    return inheriting(result).with(next -> next.verbatim = result.tangles == null);
  }

  /** Sets the project's top folder, where source files are sought; by default the current one. */
  public DependencyReader root(Path folder) {
    return with(next -> next.root = folder);
  }

  /**
   * Says that the patterns to include also serve the project's other modules. One that matches no
   * class here is then no gap if it matches a source file under the {@link #root}.
   */
  public DependencyReader amongOtherModules() {
    return with(next -> next.shared = true);
  }

  /** Reads classes in detail at once, which spares {@link CutPlan#withMoves} a second reading. */
  public DependencyReader forMoves(boolean wanted) {
    return with(next -> next.detailed = wanted);
  }

  /** Parses classes on this many threads. None outlives a call. */
  public DependencyReader threads(int threads) {
    return with(next -> next.threads = positive(threads, "threads"));
  }

  /**
   * Reads jars, folders and class files, in time near-linear in their size. A folder without class
   * files stands for the jars in it. Of two classes with one name, the first counts.
   *
   * @throws BytecodeException if a file is missing or damaged, or no class is left
   */
  public Dependencies read(List<Path> inputs) throws IOException {
    return read(Source.JARS, inputs.stream().map(path -> new Origin(path, "")).toList(), List.of());
  }

  /**
   * Reads the main classes of each module of a compiled Maven or Gradle project. A module counts as
   * a jar, and is named by its folder within the project.
   *
   * @throws BytecodeException if the folder holds no such project, or nothing is compiled
   */
  public Dependencies readProject(Path project) throws IOException {
    Path folder = Project.folderOf(project);
    return root(folder).readModules(Project.modulesIn(folder));
  }

  /**
   * Reads modules whose folders of classes are known, each by its name. One without folders is not
   * compiled, and so a {@linkplain Dependencies#gaps gap} unless it is excluded.
   *
   * @throws BytecodeException as {@link #read} does
   */
  public Dependencies readModules(Map<String, List<Path>> modules) throws IOException {
    List<Origin> origins = new ArrayList<>();
    modules.forEach((name, paths) -> paths.forEach(path -> origins.add(new Origin(path, name))));
    List<String> uncompiled = new ArrayList<>(modules.keySet());
    origins.forEach(origin -> uncompiled.remove(origin.module()));
    return read(Source.MODULES, origins, uncompiled);
  }

  /**
   * Takes the references that another tool found, in any language.
   *
   * @param names further files or modules, which may have no import at all
   * @throws BytecodeException if no name is left
   */
  public Dependencies readImports(List<Import> imports, Collection<String> names)
      throws IOException {
    return Imports.read(names, imports, scope);
  }

  private Dependencies read(Source source, List<Origin> origins, List<String> uncompiled)
      throws IOException {
    Reading planned = new Reading(source, origins, scope, null);
    boolean detailed = scope.detailed && scope.level() == Level.PACKAGE;
    ClassFiles files = ClassFiles.read(planned, detailed, Deadline.NONE);
    Reading reading = detailed ? new Reading(source, origins, scope, files) : planned;
    TreeSet<Integer> releases = new TreeSet<>();
    files.classes.forEach(info -> releases.add(Math.max(BASE_RELEASE, info.release())));
    boolean several = releases.size() > 1 && scope.release == 0 && !scope.verbatim;
    ClassPath classes =
        new ClassPath(files, several ? reading.ofRelease(releases.last()) : reading);
    Dependencies newest = classes.grouping().nonEmpty().dependencies(classes.omissions, uncompiled);
    List<Supplier<Dependencies>> older = new ArrayList<>();
    for (int release : releases.headSet(releases.last(), false).descendingSet()) {
      Reading then = reading.ofRelease(release);
      older.add(
          () -> new ClassPath(files, then).grouping().dependencies(classes.omissions, uncompiled));
    }
    return several ? Dependencies.ofReleases(newest, older) : newest;
  }
}
