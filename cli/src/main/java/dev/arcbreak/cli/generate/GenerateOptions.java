package dev.arcbreak.cli.generate;

import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.Summary;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.generate.Generator;
import dev.arcbreak.io.Format;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.Treatment;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.AtomicFile;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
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

  /** Writes the arcs that {@code arcs} prints as an edge list; a file whole or not at all. */
  void print(Consumer<EdgePrinter> arcs) throws IOException {
    if (file.equals("-")) {
      printTo(System.out, arcs);
      return;
    }
    Format format = Format.named(Source.of(Path.of(file)).extension()).orElse(Format.EDGES);
    if (format != Format.EDGES) {
      throw CliException.usage(
          "this kind is written as an edge list, not as " + format.id() + "; name the file .txt");
    }
    AtomicFile.write(
        Path.of(file),
        out -> {
          try {
            printTo(out, arcs);
          } catch (UncheckedIOException e) {
            throw e.getCause();
          }
        });
  }

  /** Prints the graph that the seed picks. */
  Generator.Summary print(Generator generator) throws IOException {
    AtomicReference<Generator.Summary> drawn = new AtomicReference<>();
    print(out -> drawn.set(generator.stream(seed, out::arc)));
    return Objects.requireNonNull(drawn.get());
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
    return Summary.vertices(vertices) + ", " + Terminal.count(arcs, "arc");
  }

  private static void printTo(OutputStream out, Consumer<EdgePrinter> arcs) {
    EdgePrinter printer = new EdgePrinter(out);
    arcs.accept(printer);
    printer.flush();
  }
}
