package dev.arcbreak.cli.deps;

import dev.arcbreak.Digraph;
import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.InputFiles;
import dev.arcbreak.cli.common.Outputs;
import dev.arcbreak.deps.Baseline;
import dev.arcbreak.deps.ClassPaths;
import dev.arcbreak.deps.Dependencies;
import dev.arcbreak.deps.DependencyReader;
import dev.arcbreak.deps.Import;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.ReadOptions;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Text;
import java.io.EOFException;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The inputs as a user names them: by path, as a class path, or as a pipe.
 *
 * @param graph the one input, if it is no Java code
 */
public record Inputs(List<Path> paths, @Nullable Source graph) {
  private static final byte[] ZIP_START = {'P', 'K', 3, 4};

  /**
   * The graph that a result belongs to: that of the file's arcs, or else of the input's classes.
   */
  public static NamedGraph graphOf(
      String input, @Nullable NamedGraph file, Source result, Map<String, String> options)
      throws IOException {
    DependencyReader reader = Dependencies.reader().repeating(baseline(result));
    Dependencies found =
        file != null
            ? read(file, reader)
            : Boolean.parseBoolean(options.get("project"))
                ? reader.readProject(Path.of(input))
                : reader.read(of(List.of(input)).paths);
    found = Boolean.parseBoolean(options.get("unweighted")) ? found.unweighted() : found;
    return NamedGraph.of(found.graph(), found.names());
  }

  static Baseline baseline(Source source) throws IOException {
    return Baseline.read(Text.open(source, Reading.OPEN), source.name());
  }

  static Inputs of(List<String> words) throws IOException {
    List<Path> paths = new ArrayList<>();
    boolean piped = false;
    for (String word : words) {
      File file = new File(word);
      piped = word.equals("-") || (file.exists() && !file.isFile() && !file.isDirectory());
      if (word.isBlank()) {
        throw CliException.usage("an empty argument names no jar or folder");
      } else if (word.equals("-")) {
        InputFiles.claimStandardInput();
        paths.add(save(System.in, "standard-input"));
      } else if (piped) {
        try (InputStream pipe = new FileInputStream(file)) {
          paths.add(save(pipe, "pipe-" + file.getName()));
        }
      } else {
        paths.addAll(ClassPaths.parse(word));
      }
    }
    for (Path path : paths) {
      Outputs.spare(path, null);
    }
    Path only = paths.size() == 1 ? paths.get(0) : null;
    if (only == null
        || !Files.isRegularFile(only)
        || (!piped && InputFiles.isCode(only))
        || holdsClasses(only)) {
      return new Inputs(paths, null);
    }
    String name = words.get(0).replaceFirst("^-$", "standard input");
    return new Inputs(paths, piped ? Source.of(name, Files.readAllBytes(only)) : Source.of(only));
  }

  private static boolean holdsClasses(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      return zip.stream().anyMatch(entry -> entry.getName().matches(".*\\.(class|jar)"));
    } catch (ZipException | EOFException unreadable) {
      // An archive that is cut short is most likely a jar.
      try (InputStream in = Files.newInputStream(file)) {
        return Arrays.equals(in.readNBytes(ZIP_START.length), ZIP_START);
      }
    }
  }

  /** A jar's index is at its end, so it cannot be read as a stream. */
  private static Path save(InputStream in, String name) throws IOException {
    Path folder = Files.createTempDirectory("arcbreak");
    Path jar = folder.resolve(name + ".jar");
    folder.toFile().deleteOnExit();
    jar.toFile().deleteOnExit();
    Files.copy(in, jar);
    return jar;
  }

  /** Asks for the attributes that say where an import stands. */
  public static ReadOptions withPlaces(ReadOptions options) {
    return options.optionalArcAttributes(List.of("file", "line", "module", "request"));
  }

  static Dependencies read(NamedGraph named, DependencyReader reader) throws IOException {
    Digraph graph = named.graph();
    List<String> names = List.copyOf(named.names());
    List<Import> imports = new ArrayList<>();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      String module = named.arcAttribute("module").get(arc);
      imports.add(
          new Import(
              named.idInFile(arc),
              names.get(graph.from(arc)),
              names.get(graph.to(arc)),
              named.arcAttribute("file").get(arc),
              lineOf(named.arcAttribute("line").get(arc)),
              module.isEmpty() ? named.arcAttribute("request").get(arc) : module,
              graph.weight(arc)));
    }
    return reader.readImports(imports, names);
  }

  /** A line only points at a reference, so one that is no number is unknown and no error. */
  private static int lineOf(String cell) {
    try {
      return cell.isEmpty() ? 0 : new BigDecimal(cell.replace(",", "")).intValueExact();
    } catch (NumberFormatException | ArithmeticException noLine) {
      return 0;
    }
  }
}
