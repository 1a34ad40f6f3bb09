package dev.arcbreak.cli.generate;

import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.generate.Generator;
import dev.arcbreak.stream.ArcSource;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.util.function.IntFunction;
import java.util.function.Supplier;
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
    print(
        out -> {
          Generator.Summary drawn = generator.stream(seed(), out::arc);
          String backward = remark.isEmpty() ? "" : remark + Figures.number(drawn.backward());
          return size(generator.vertexCount(), drawn.arcs()) + backward;
        });
  }

  /** Prints a stream in its own order, and its size with a remark. */
  void stream(ArcSource source, boolean weighted, Supplier<String> remark) throws IOException {
    print(
        out -> {
          source.vertexCount().ifPresent(out::vertexCount);
          source.forEachBatch(arcs -> out.arcs(arcs, weighted));
          return size(vertices, out.count()) + remark.get();
        });
  }
}
