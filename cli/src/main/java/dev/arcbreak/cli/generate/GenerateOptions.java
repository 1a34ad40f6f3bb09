package dev.arcbreak.cli.generate;

import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.Summary;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.io.Format;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.Treatment;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.AtomicFile;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The options that all kinds of generated graph share, and the printing that they steer. */
sealed class GenerateOptions permits SizedOptions {
  @Option(names = "--seed", paramLabel = "S", description = "Picks the graph (default: 0).")
  private long seed;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file, compressed if it ends in .gz, .bz2, .xz or .zst.")
  private String file = "-";

  long seed() {
    return seed;
  }

  /** Prints arcs, and returns what is to be said of them. */
  interface Drawing {
    String printTo(EdgePrinter out) throws IOException;
  }

  /** Writes an edge list, a file whole or not at all, and then says what it holds. */
  void print(Drawing arcs) throws IOException {
    StringBuilder summary = new StringBuilder();
    AtomicFile.Content list =
        out -> {
          EdgePrinter printer = new EdgePrinter(out);
          summary.append(arcs.printTo(printer));
          printer.flush();
        };
    Format format = Format.named(Source.of(Path.of(file)).extension()).orElse(Format.EDGES);
    if (format != Format.EDGES) {
      throw CliException.usage(
          "this kind is written as an edge list, not as " + format.id() + "; name the file .txt");
    } else if (file.equals("-")) {
      list.writeTo(System.out);
    } else {
      AtomicFile.write(Path.of(file), out -> unwrapping(list, out));
    }
    Terminal.say(summary.toString());
  }

  /** The file's name is added to a failure only if that is checked. */
  private static void unwrapping(AtomicFile.Content list, OutputStream out) throws IOException {
    try {
      list.writeTo(out);
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  /** Writes a graph with names, in the format that the file's extension picks. */
  void write(NamedGraph graph) throws IOException {
    if (file.equals("-")) {
      GraphFiles.write(graph, new int[0], Treatment.REMOVE, Format.EDGES, System.out);
    } else {
      GraphFiles.write(graph, new int[0], Treatment.REMOVE, Path.of(file));
    }
  }

  /** Such as {@code 100 vertices, 300 arcs}. */
  static String size(int vertices, long arcs) {
    return Summary.vertices(vertices) + ", " + Figures.count(arcs, "arc");
  }
}
