package dev.arcbreak.cli.generate;

import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.ArcSource;
import dev.arcbreak.stream.Pass;
import dev.arcbreak.stream.PassRunner;
import dev.arcbreak.stream.StreamOptions;
import java.io.IOException;
import java.util.OptionalLong;

/** Prints the arcs of a generated stream in their own order, and counts them. */
record SourcePrinter(EdgePrinter out, boolean weighted) implements Pass<long[]> {
  /** Returns the number of arcs printed. */
  static long print(ArcSource source, boolean weighted, GenerateOptions options)
      throws IOException {
    long[] count = new long[1];
    PassRunner runner = PassRunner.over(source, StreamOptions.defaults());
    OptionalLong vertices = source.vertexCount();
    options.print(
        out -> {
          vertices.ifPresent(out::vertexCount);
          count[0] = runner.run(new SourcePrinter(out, weighted))[0];
        });
    return count[0];
  }

  @Override
  public long[] init() {
    return new long[1];
  }

  @Override
  public void accept(long[] count, ArcBatch arcs) {
    for (int i = 0; i < arcs.size(); i++) {
      if (weighted) {
        out.arc((int) arcs.from()[i], (int) arcs.to()[i], (long) arcs.weights()[i]);
      } else {
        out.arc((int) arcs.from()[i], (int) arcs.to()[i]);
      }
    }
    count[0] += arcs.size();
  }

  @Override
  public long[] merge(long[] one, long[] other) {
    return new long[] {one[0] + other[0]};
  }

  @Override
  public boolean needsSequence() {
    return true;
  }
}
