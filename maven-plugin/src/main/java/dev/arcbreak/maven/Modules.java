package dev.arcbreak.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/**
 * The modules that one run of a goal covers, named by their folders as {@code deps --project} names
 * them.
 *
 * @param root the project beside whose POM the baseline lies
 * @param classes the folder of each module that has sources or classes; none if it is not compiled
 * @param complete false if Maven was started below the root, and so knows only some of its modules
 */
record Modules(MavenProject root, Map<String, List<Path>> classes, boolean complete) {
  private static final long NONE = -1;

  /** The classes of a module that this build does not compile count only if they are up to date. */
  static Modules of(
      MavenProject root, List<MavenProject> projects, List<MavenProject> built, boolean complete)
      throws IOException {
    Map<String, List<Path>> classes = new LinkedHashMap<>();
    for (MavenProject project : projects) {
      Path inside = root.getBasedir().toPath().relativize(project.getBasedir().toPath());
      String name = inside.toString().isEmpty() ? "." : inside.toString().replace('\\', '/');
      Path output = Path.of(project.getBuild().getOutputDirectory());
      long compiled = lastChange(output, "class");
      long edited = NONE;
      for (String folder : project.getCompileSourceRoots()) {
        edited = Math.max(edited, lastChange(Path.of(folder), "java|kt"));
      }
      // Only a build tells Maven of the other languages' folders.
      edited =
          Math.max(
              edited, lastChange(project.getBasedir().toPath().resolve("src/main/kotlin"), "kt"));
      if (compiled != NONE && (compiled >= edited || built.contains(project))) {
        classes.put(name, List.of(output));
      } else if (edited != NONE && !project.getPackaging().equals("pom")) {
        classes.put(name, List.of());
      }
    }
    return new Modules(root, classes, complete);
  }

  /** The files module-info and package-info do not count, since they declare no class. */
  private static long lastChange(Path folder, String extensions) throws IOException {
    if (!Files.isDirectory(folder)) {
      return NONE;
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.toString().matches(".*(?<!-info)\\.(" + extensions + ")"))
          .mapToLong(file -> file.toFile().lastModified())
          .max()
          .orElse(NONE);
    }
  }
}
