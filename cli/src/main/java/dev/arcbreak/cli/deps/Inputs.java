package dev.arcbreak.cli.deps;

import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.InputFiles;
import dev.arcbreak.cli.common.Outputs;
import dev.arcbreak.deps.Baseline;
import dev.arcbreak.deps.ClassPaths;
import dev.arcbreak.deps.Dependencies;
import dev.arcbreak.deps.DependencyReader;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Text;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The jars and folders as a user names them: by path, as a class path, or as a pipe with a jar. */
public final class Inputs {
  private Inputs() {}

  /** The graph that a result of {@code deps} belongs to, read under that result's options. */
  public static NamedGraph graphOf(String input, Source result, Map<String, String> options)
      throws IOException {
    DependencyReader reader = Dependencies.reader().inheriting(baseline(result));
    Dependencies found =
        Boolean.parseBoolean(options.get("project"))
            ? reader.readProject(Path.of(input))
            : read(List.of(input), reader);
    found = Boolean.parseBoolean(options.get("unweighted")) ? found.unweighted() : found;
    return NamedGraph.of(found.graph(), found.names());
  }

  static Baseline baseline(Source source) throws IOException {
    return Baseline.read(Text.open(source, null), source.name());
  }

  static Dependencies read(List<String> words, DependencyReader reader) throws IOException {
    List<Path> paths = new ArrayList<>();
    for (String word : words) {
      File file = new File(word);
      if (word.isBlank()) {
        throw CliException.usage("an empty argument names no jar or folder");
      } else if (word.equals("-")) {
        InputFiles.claimStandardInput();
        paths.add(save(System.in, "standard-input.jar"));
      } else if (file.exists() && !file.isFile() && !file.isDirectory()) {
        try (InputStream pipe = new FileInputStream(file)) {
          paths.add(save(pipe, "pipe-" + file.getName() + ".jar"));
        }
      } else {
        paths.addAll(ClassPaths.parse(word));
      }
    }
    for (Path path : paths) {
      Outputs.spare(path, null);
    }
    return reader.read(paths);
  }

  /** A jar's index is at its end, so it cannot be read as a stream. */
  private static Path save(InputStream in, String name) throws IOException {
    Path folder = Files.createTempDirectory("arcbreak");
    Path jar = folder.resolve(name);
    folder.toFile().deleteOnExit();
    jar.toFile().deleteOnExit();
    Files.copy(in, jar);
    return jar;
  }
}
