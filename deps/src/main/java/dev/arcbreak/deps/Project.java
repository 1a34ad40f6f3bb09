package dev.arcbreak.deps;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds where a Maven or Gradle build has left each module's main classes, without running it. */
final class Project {
  private static final List<String> GRADLE_FILES =
      List.of("settings.gradle", "settings.gradle.kts", "build.gradle", "build.gradle.kts");

  /** Folders of a Gradle project that hold no module of the product. */
  private static final Set<String> NO_MODULES = Set.of("src", "build", "buildSrc", "node_modules");

  private static final List<String> LANGUAGES = List.of("java", "kotlin", "scala", "groovy");

  private final Path root;
  private final List<Origin> origins = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private Project(Path root) {
    this.root = root;
  }

  static Project in(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      throw new BytecodeException(folder + ": no such file or folder");
    }
    if (isBuildFile(folder)) {
      return in(folder.resolveSibling(".").normalize());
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
    if (gradle && project.origins.isEmpty()) {
      project = new Project(folder);
      project.addGradleModules();
    }
    if (project.origins.isEmpty()) {
      String command = maven ? "mvn compile" : "gradle classes";
      throw new BytecodeException(folder + ": no module is compiled; run '" + command + "' first");
    }
    return project;
  }

  private static boolean isBuildFile(Path file) {
    String name = String.valueOf(file.getFileName());
    return Files.isRegularFile(file) && (name.equals("pom.xml") || GRADLE_FILES.contains(name));
  }

  List<Origin> origins() {
    return origins;
  }

  List<String> warnings() {
    return warnings;
  }

  private void addMavenModules() throws IOException {
    Deque<Path> pending = new ArrayDeque<>(List.of(root.resolve("pom.xml")));
    Set<Path> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      Path file = pending.removeFirst();
      if (!Files.isRegularFile(file)) {
        warnings.add(file + ": this module's POM does not exist, so the module was not read");
      } else if (seen.add(file.toRealPath())) {
        Pom pom = Pom.read(file);
        add(pom.folder(), List.of(pom.classes()));
        pending.addAll(pom.modules());
      }
    }
  }

  /** A settings file is a program, so the modules are known only by what their builds left. */
  private void addGradleModules() throws IOException {
    Deque<Path> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Path folder = pending.removeFirst();
      add(folder, gradleOutputs(folder.resolve("build/classes")));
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

  private void add(Path folder, List<Path> outputs) throws IOException {
    Path inside = root.toAbsolutePath().normalize().relativize(folder.toAbsolutePath().normalize());
    String name = inside.toString().isEmpty() ? "." : inside.toString().replace('\\', '/');
    int before = origins.size();
    for (Path output : outputs) {
      if (holds(output, ".class")) {
        origins.add(new Origin(output, name));
      }
    }
    if (origins.size() == before && hasSources(folder)) {
      warnings.add(
          "the module "
              + name
              + " has sources but no classes in the usual place, so it was not read; compile it");
    }
  }

  private static boolean hasSources(Path module) throws IOException {
    for (String language : LANGUAGES) {
      String extension = language.equals("kotlin") ? ".kt" : "." + language;
      if (holds(module.resolve("src/main").resolve(language), extension)) {
        return true;
      }
    }
    return false;
  }

  private static boolean holds(Path folder, String extension) throws IOException {
    return Files.isDirectory(folder)
        && Container.filesUnder(folder).stream()
            .anyMatch(file -> file.endsWith(extension) && !file.endsWith("package-info.java"));
  }
}
