package dev.arcbreak.cli.deps;

import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.deps.Dependencies;
import dev.arcbreak.deps.DependencyReader;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.source.Source;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The jars and folders as a user names them: by path, as a class path, or - for a piped jar. */
public final class Inputs {
  /** The value of {@code options.format} in a result of {@code deps}. */
  public static final String FORMAT = "bytecode";

  private Inputs() {}

  /** The graph that a result of {@code deps} belongs to, read under that result's options. */
  public static NamedGraph graphOf(String classPath, Source result) throws IOException {
    Dependencies found = read(List.of(classPath), EarlierResult.read(result).scope().reader());
    return NamedGraph.of(found.graph(), found.names());
  }

  static Dependencies read(List<String> words, DependencyReader reader) throws IOException {
    List<Path> paths = new ArrayList<>();
    for (String word : words) {
      if (word.isBlank()) {
        throw CliException.usage("an empty argument names no jar or folder");
      } else if (word.equals("-")) {
        paths.add(saveStandardInput());
      } else if (new File(word).exists()) {
        paths.add(Path.of(word));
      } else {
        for (String part : word.split(File.pathSeparator, -1)) {
          if (!part.isEmpty()) {
            // As on Java's class path, lib/* stands for the jars in lib.
            paths.add(Path.of(part.replaceFirst("(?<=[/\\\\])\\*$", "")));
          }
        }
      }
    }
    return reader.read(paths);
  }

  /** A jar's index is at its end, so it cannot be read as a stream. */
  private static Path saveStandardInput() throws IOException {
    Path folder = Files.createTempDirectory("arcbreak");
    Path jar = folder.resolve("standard-input.jar");
    folder.toFile().deleteOnExit();
    jar.toFile().deleteOnExit();
    Files.copy(System.in, jar);
    return jar;
  }
}
