package dev.arcbreak.cli.generate;

import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.generate.Generator;
import dev.arcbreak.stream.ArcSource;
import java.io.IOException;
import java.util.function.IntFunction;
import picocli.CommandLine.Option;

/** The options of a kind that is drawn on a given number of vertices. */
final class SizedOptions extends GenerateOptions {
  @Option(
      names = "--vertices",
      required = true,
      paramLabel = "N",
      description = "The number of vertices.")
  private int vertices;

  <T> T make(IntFunction<T> ofVertices) {
    return CliException.checked(() -> ofVertices.apply(vertices));
  }

  /** Prints the graph and its size. A remark that is not empty leads up to its backward arcs. */
  void draw(IntFunction<Generator> ofVertices, String remark) throws IOException {
    Generator generator = make(ofVertices);
    Generator.Summary drawn = print(generator);
    Terminal.say(
        size(generator.vertexCount(), drawn.arcs())
            + (remark.isEmpty() ? "" : remark + Terminal.number(drawn.backward())));
  }

  /** Prints the stream, and returns its size in words. */
  String stream(ArcSource arcs, boolean weighted) throws IOException {
    return size(vertices, SourcePrinter.print(arcs, weighted, this));
  }
}
