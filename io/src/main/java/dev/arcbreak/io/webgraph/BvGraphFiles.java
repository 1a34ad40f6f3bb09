package dev.arcbreak.io.webgraph;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.codec.Parsed;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.NameTable;
import dev.arcbreak.io.text.TooLargeException;
import it.unimi.dsi.webgraph.BVGraph;
import it.unimi.dsi.webgraph.NodeIterator;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;

/**
 * WebGraph's BVGraph: {@code NAME.graph} beside {@code NAME.properties}, which either one or their
 * common name stands for. Vertices count from 0. The library is loaded only to decode a graph.
 */
public final class BvGraphFiles {
  private static final String DATA = ".graph";
  private static final String PROPERTIES = ".properties";
  private static final int MAX_WINDOW = 1 << 20;

  private BvGraphFiles() {}

  public static boolean areNamedBy(Source source) {
    String name = source.name();
    return bothExist(source) && !(baseOf(source).equals(name) && new File(name).isFile());
  }

  private static String baseOf(Source source) {
    String name = source.name();
    boolean hasExtension = name.endsWith(DATA) || name.endsWith(PROPERTIES);
    return hasExtension ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  private static boolean bothExist(Source source) {
    return source.path().isPresent()
        && new File(baseOf(source) + DATA).isFile()
        && new File(baseOf(source) + PROPERTIES).isFile();
  }

  public static Parsed read(Source source) throws IOException {
    if (!bothExist(source)) {
      throw new InputException(
          source.name(), "a BVGraph needs the files NAME.graph and NAME.properties side by side");
    }
    String base = baseOf(source);
    checkDeclaredSizes(base + PROPERTIES, new File(base + DATA).length());
    try {
      return decode(BVGraph.loadOffline(base));
    } catch (NoClassDefFoundError missing) {
      throw new InputException(
          source.name(), "a BVGraph needs the library it.unimi.dsi:webgraph; add it");
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          base + DATA, "it is cut short or does not fit its properties; copy both files again");
    }
  }

  private static void checkDeclaredSizes(String file, long dataBytes) throws IOException {
    Properties properties = new Properties();
    try (InputStream in = new FileInputStream(file)) {
      properties.load(in);
    }
    long vertices = Decimals.wholeNumber(properties.getProperty("nodes", ""));
    long arcs = Decimals.wholeNumber(properties.getProperty("arcs", ""));
    long window = Decimals.wholeNumber(properties.getProperty("windowsize", ""));
    if (vertices > Digraph.MAX_VERTICES || arcs > Digraph.MAX_ARCS) {
      throw new InputException(file, TooLargeException.MESSAGE);
    } else if (!properties.getProperty("graphclass", "").endsWith(".BVGraph")
        || !properties.getProperty("endianness", "big").equals("big")
        || (vertices | arcs | window) < 0
        || window > MAX_WINDOW) {
      throw new InputException(
          file, "expected the properties of a big-endian BVGraph; convert the graph");
    } else if (vertices > Byte.SIZE * dataBytes) {
      throw new InputException(
          file, "the .graph file is too short for so many nodes; is it cut short?");
    }
  }

  private static Parsed decode(BVGraph compressed) throws IOException {
    Digraph.Builder arcs = Digraph.builder().ensureVertices(compressed.numNodes());
    NameTable names = new NameTable();
    NodeIterator nodes = compressed.nodeIterator();
    while (nodes.hasNext() && arcs.arcCount() <= compressed.numArcs()) {
      int vertex = names.intern(Integer.toString(nodes.nextInt()));
      int[] successors = nodes.successorArray();
      for (int i = 0, degree = nodes.outdegree(); i < degree; i++) {
        arcs.addArc(vertex, successors[i]);
      }
    }
    Digraph graph = arcs.build();
    if (graph.arcCount() != compressed.numArcs() || graph.vertexCount() != names.size()) {
      throw new IOException("the counts differ from those declared");
    }
    return new Parsed(graph, names);
  }
}
