package dev.arcbreak.deps;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds where a Maven or Gradle build has left each module's main classes, without running it. */
final class Project {
  private static final List<String> GRADLE_FILES =
      List.of("settings.gradle", "settings.gradle.kts", "build.gradle", "build.gradle.kts");

  /** Folders of a Gradle project that hold no module of the product. */
  private static final Set<String> NO_MODULES = Set.of("src", "build", "buildSrc", "node_modules");

  private static final List<String> LANGUAGES = List.of("java", "kotlin", "scala", "groovy");

  static final String SOURCE = ".*\\.(java|kt|scala|groovy)";

  private final Path root;
  private final Map<String, List<Path>> modules = new LinkedHashMap<>();

  private Project(Path root) {
    this.root = root;
  }

  /** The folders of classes by module; one that has sources but no classes has none. */
  static Map<String, List<Path>> modulesIn(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      throw new BytecodeException(folder + ": no such file or folder");
    }
    boolean maven = Files.isRegularFile(folder.resolve("pom.xml"));
    boolean gradle = GRADLE_FILES.stream().map(folder::resolve).anyMatch(Files::isRegularFile);
    if (!maven && !gradle) {
      throw new BytecodeException(
          folder
              + ": no pom.xml, settings.gradle or build.gradle; give the project's top folder, or"
              + " give jars and folders of classes as plain inputs");
    }
    Project project = new Project(folder);
    if (maven) {
      project.addMavenModules();
    }
    if (gradle && !project.isCompiled()) {
      project = new Project(folder);
      project.addGradleModules();
    }
    if (!project.isCompiled()) {
      String command = maven ? "mvn compile" : "gradle classes";
      throw new BytecodeException(folder + ": no module is compiled; run '" + command + "' first");
    }
    return project.modules;
  }

  /** A project may be named by its build file too. */
  static Path folderOf(Path project) {
    String name = String.valueOf(project.getFileName());
    boolean buildFile = name.equals("pom.xml") || GRADLE_FILES.contains(name);
    return buildFile && Files.isRegularFile(project)
        ? project.resolveSibling(".").normalize()
        : project;
  }

  private boolean isCompiled() {
    return modules.values().stream().anyMatch(outputs -> !outputs.isEmpty());
  }

  private void addMavenModules() throws IOException {
    Deque<Path> pending = new ArrayDeque<>(List.of(root.resolve("pom.xml")));
    Set<Path> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      Path file = pending.removeFirst();
      if (!Files.isRegularFile(file)) {
        modules.put(nameOf(file.resolveSibling(".")), List.of());
      } else if (seen.add(file.toRealPath())) {
        Pom pom = Pom.read(file);
        add(pom.folder(), List.of(pom.classes()), pom.sources());
        pending.addAll(pom.modules());
      }
    }
  }

  /** A settings file is a program, so the modules are known only by what their builds left. */
  private void addGradleModules() throws IOException {
    Deque<Path> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Path folder = pending.removeFirst();
      add(folder, gradleOutputs(folder.resolve("build/classes")), folder.resolve("src/commonMain"));
      try (Stream<Path> children = Files.list(folder)) {
        children.filter(Project::mayHoldModules).sorted().forEach(pending::add);
      }
    }
  }

  private static boolean mayHoldModules(Path folder) {
    String name = String.valueOf(folder.getFileName());
    return Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
        && Files.isReadable(folder)
        && !name.startsWith(".")
        && (!NO_MODULES.contains(name) || (name.equals("src") && holdsNoSources(folder)));
  }

  /** Some projects keep their modules under src. */
  private static boolean holdsNoSources(Path src) {
    return !Files.exists(src.resolve("main")) && !Files.exists(src.resolve("test"));
  }

  /** Gradle has a folder for each language; before version 4 it had one for all. */
  static List<Path> gradleOutputs(Path classes) {
    return Stream.concat(
            LANGUAGES.stream().map(language -> language + "/main"),
            Stream.of("kotlin/jvm/main", "main"))
        .map(classes::resolve)
        .filter(Files::isDirectory)
        .toList();
  }

  private String nameOf(Path module) {
    Path inside = root.toAbsolutePath().normalize().relativize(module.toAbsolutePath().normalize());
    return inside.toString().isEmpty() ? "." : inside.toString().replace('\\', '/');
  }

  private void add(Path folder, List<Path> outputs, Path otherSources) throws IOException {
    List<Path> compiled = new ArrayList<>();
    for (Path output : outputs) {
      if (holds(output, ".*\\.class")) {
        compiled.add(output);
      }
    }
    if (!compiled.isEmpty()
        || holds(folder.resolve("src/main"), "(java|kotlin|scala|groovy)/" + SOURCE)
        || holds(otherSources, SOURCE)) {
      modules.put(nameOf(folder), compiled);
    }
  }

  private static boolean holds(Path folder, String regex) throws IOException {
    return Files.isDirectory(folder)
        && Container.filesUnder(folder).stream()
            .filter(file -> !file.endsWith("package-info.java"))
            .anyMatch(Pattern.compile(regex).asMatchPredicate());
  }
}
