package dev.arcbreak.bench.fetch;

import dev.arcbreak.Digraph;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Tsv;
import dev.arcbreak.io.GraphFiles;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Tells a graph from a damaged or different one. Mirrors number the vertices and order the arcs in
 * their own ways, so a checksum of the file would not do; this one sums, over the arcs, a hash of
 * the degrees at both ends and the weight's whole part.
 */
final class Fingerprint {
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  private Fingerprint() {}

  static String of(Digraph graph) {
    long[] degrees = new long[graph.vertexCount()];
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      degrees[graph.from(arc)] += 1L << Integer.SIZE;
      degrees[graph.to(arc)]++;
    }
    long sum = 0;
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      long ends = mix(mix(degrees[graph.from(arc)]) + degrees[graph.to(arc)]);
      sum += mix(ends + graph.weight(arc).longValue());
    }
    return Table.format("%016x", sum);
  }

  private static long mix(long value) {
    long product = (value ^ (value >>> Integer.SIZE)) * MULTIPLIER;
    return product ^ (product >>> Integer.SIZE);
  }

  /** Throws unless the file holds the graph that the manifest describes. */
  static void check(Path file, Tsv.Row expected) throws IOException {
    Digraph graph = GraphFiles.read(file).graph();
    long vertices = expected.whole("vertices");
    long arcs = expected.whole("arcs");
    if (graph.vertexCount() != vertices || graph.arcCount() != arcs) {
      throw new IOException(
          Table.format(
              "it has %,d vertices and %,d arcs, where the manifest says %,d and %,d",
              graph.vertexCount(), graph.arcCount(), vertices, arcs));
    } else if (!of(graph).equals(expected.text("fingerprint"))) {
      throw new IOException(
          "its counts are right, but its fingerprint " + of(graph) + " is another graph's");
    }
  }
}
