package dev.arcbreak.io.webgraph;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.codec.Parsed;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.NameTable;
import dev.arcbreak.io.text.TooLargeException;
import it.unimi.dsi.webgraph.BVGraph;
import it.unimi.dsi.webgraph.NodeIterator;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

/** WebGraph's BVGraph: {@code NAME.graph} beside {@code NAME.properties}. Vertices count from 0. */
public final class BvGraphReader {
  private static final int MAX_WINDOW = 1 << 20;

  private BvGraphReader() {}

  public static Parsed read(Source source) throws IOException {
    String base = BvGraphFiles.baseName(source);
    Path data = Path.of(base + BvGraphFiles.DATA);
    checkDeclaredSizes(Path.of(base + BvGraphFiles.PROPERTIES), Files.size(data));
    Digraph graph;
    try {
      graph = decode(BVGraph.loadOffline(base));
    } catch (NoClassDefFoundError missing) {
      throw new InputException(
          source.name(), "a BVGraph needs the library it.unimi.dsi:webgraph; add it");
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          data.toString(), "it is cut short or does not fit its properties; copy both files again");
    }
    NameTable names = new NameTable();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      names.intern(Integer.toString(vertex));
    }
    return new Parsed(graph, names);
  }

  private static void checkDeclaredSizes(Path file, long dataBytes) throws IOException {
    Properties properties = new Properties();
    try (Reader in = Files.newBufferedReader(file, ISO_8859_1)) {
      properties.load(in);
    }
    long vertices = Decimals.wholeNumber(properties.getProperty("nodes", ""));
    long arcs = Decimals.wholeNumber(properties.getProperty("arcs", ""));
    long window = Decimals.wholeNumber(properties.getProperty("windowsize", ""));
    if (vertices > Digraph.MAX_VERTICES || arcs > Digraph.MAX_ARCS) {
      throw new InputException(file.toString(), TooLargeException.MESSAGE);
    } else if (!properties.getProperty("graphclass", "").endsWith(".BVGraph")
        || !properties.getProperty("endianness", "big").equals("big")
        || (vertices | arcs | window) < 0
        || window > MAX_WINDOW) {
      throw new InputException(
          file.toString(), "expected the properties of a big-endian BVGraph; convert the graph");
    } else if (vertices > Byte.SIZE * dataBytes) {
      throw new InputException(
          file.toString(), "the .graph file is too short for so many nodes; is it cut short?");
    }
  }

  private static Digraph decode(BVGraph compressed) throws IOException {
    int vertices = compressed.numNodes();
    Digraph.Builder builder = Digraph.builder().ensureVertices(vertices);
    NodeIterator nodes = compressed.nodeIterator();
    for (int vertex = 0;
        vertex < vertices && builder.arcCount() <= compressed.numArcs();
        vertex++) {
      nodes.nextInt();
      int[] successors = nodes.successorArray();
      for (int i = 0, degree = nodes.outdegree(); i < degree; i++) {
        builder.addArc(vertex, successors[i]);
      }
    }
    Digraph graph = builder.build();
    if (graph.arcCount() != compressed.numArcs() || graph.vertexCount() != vertices) {
      throw new IOException("the counts differ from those declared");
    }
    return graph;
  }
}
