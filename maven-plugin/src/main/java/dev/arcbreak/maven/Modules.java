package dev.arcbreak.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
 * @param classes the folder of each module that has classes
 * @param uncompiled the modules that have sources but no classes
 * @param complete false if Maven was started below the root, and so knows only some of its modules
 */
record Modules(
    MavenProject root, Map<String, List<Path>> classes, List<String> uncompiled, boolean complete) {

  static Modules of(MavenProject root, List<MavenProject> projects, boolean complete)
      throws IOException {
    Map<String, List<Path>> classes = new LinkedHashMap<>();
    List<String> uncompiled = new ArrayList<>();
    for (MavenProject project : projects) {
      Path inside = root.getBasedir().toPath().relativize(project.getBasedir().toPath());
      String name = inside.toString().isEmpty() ? "." : inside.toString().replace('\\', '/');
      Path output = Path.of(project.getBuild().getOutputDirectory());
      if (holds(output, ".class")) {
        classes.put(name, List.of(output));
      } else if (hasSources(project)) {
        uncompiled.add(name);
      }
    }
    return new Modules(root, classes, uncompiled, complete);
  }

  private static boolean hasSources(MavenProject project) throws IOException {
    if (project.getPackaging().equals("pom")) {
      return false;
    }
    for (String folder : project.getCompileSourceRoots()) {
      if (holds(Path.of(folder), ".java") || holds(Path.of(folder), ".kt")) {
        return true;
      }
    }
    return false;
  }

  /** The files module-info and package-info do not count, since they declare no class. */
  private static boolean holds(Path folder, String extension) throws IOException {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .map(Path::toString)
          .anyMatch(name -> name.endsWith(extension) && !name.endsWith("-info" + extension));
    }
  }
}
