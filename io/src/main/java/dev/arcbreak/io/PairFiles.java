package dev.arcbreak.io;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Source;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file that lists pairs of a graph's vertices, in any format that holds a graph. A vertex
 * is given by its name, or by its label if labels were read.
 */
public final class PairFiles {
  private final String file;
  private final NamedGraph pairs;
  private final VertexNames names;
  private final int[] vertexOf;

  private PairFiles(Source source, NamedGraph graph) throws IOException {
    file = source.name();
    names = new VertexNames(graph);
    pairs = read(source.replayable(), graph.given().encoding(), names);
    vertexOf = pairs.names().stream().mapToInt(names::find).toArray();
  }

  /**
   * The graph tells what the file may leave open: its first row is a header if it names no vertex.
   */
  private static NamedGraph read(Source source, @Nullable Charset encoding, VertexNames names)
      throws IOException {
    ReadOptions options =
        ReadOptions.of(Map.of("verbatim", "true")).unweighted(true).encoding(encoding);
    try {
      NamedGraph plain = GraphFiles.read(source, options.header(false));
      List<String> first = plain.names().subList(0, Math.min(2, plain.names().size()));
      if (plain.graph().arcCount() == 1 || first.stream().anyMatch(name -> names.find(name) >= 0)) {
        return plain;
      }
    } catch (InputException needsItsHeader) {
      // Reading it with a header reports what is wrong.
    }
    try {
      return GraphFiles.read(source, options.header(true));
    } catch (Question question) {
      // Its choices are flags for the graph's file, not for this one.
      throw new InputException(
          source.name(), question.doubt() + "; write a pair of names on each line");
    }
  }

  /**
   * Returns the ids of all arcs between the pairs, for {@link Digraph#keeping}.
   *
   * @throws InputException if the file cannot be read, or no arc joins one of its pairs
   */
  public static int[] arcs(Source file, NamedGraph graph) throws IOException {
    return new PairFiles(file, graph).arcsIn(graph.graph());
  }

  /**
   * Returns the graph with a precedence for each pair: the first vertex comes before the second.
   *
   * @throws InputException if the file cannot be read, or names a vertex that the graph lacks
   */
  public static Digraph withPrecedences(Source file, NamedGraph graph) throws IOException {
    return addPrecedences(graph.graph(), file, graph);
  }

  /** Does the same to the named graph after it has been given other constraints. */
  public static Digraph addPrecedences(Digraph constrained, Source file, NamedGraph graph)
      throws IOException {
    return new PairFiles(file, graph).asPrecedences(constrained);
  }

  private int[] arcsIn(Digraph graph) throws IOException {
    long[] listed = new long[pairs.graph().arcCount()];
    Arrays.setAll(listed, pair -> key(first(pair), second(pair)));
    long[] sorted = Arrays.stream(listed).sorted().toArray();
    BitSet found = new BitSet();
    IntStream.Builder arcs = IntStream.builder();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      int place = Arrays.binarySearch(sorted, key(graph.from(arc), graph.to(arc)));
      if (place >= 0) {
        found.set(place);
        arcs.add(arc);
      }
    }
    for (int pair = 0; pair < listed.length; pair++) {
      if (!found.get(Arrays.binarySearch(sorted, listed[pair]))) {
        throw error(
            pair,
            "the graph has no arc from "
                + InputException.quote(firstName(pair))
                + " to "
                + InputException.quote(secondName(pair))
                + "; correct or remove the pair");
      }
    }
    return arcs.build().toArray();
  }

  private Digraph asPrecedences(Digraph graph) throws IOException {
    int[] listed = IntStream.range(0, pairs.graph().arcCount()).toArray();
    for (int pair : listed) {
      if (first(pair) < 0 || second(pair) < 0) {
        throw error(
            pair, names.describeUnknown(first(pair) < 0 ? firstName(pair) : secondName(pair)));
      }
    }
    int[] earlier =
        IntStream.range(0, graph.precedenceCount()).map(i -> graph.arcCount() + i).toArray();
    return graph.withPrecedences(
        IntStream.concat(
                IntStream.of(earlier).map(graph::from), IntStream.of(listed).map(this::first))
            .toArray(),
        IntStream.concat(
                IntStream.of(earlier).map(graph::to), IntStream.of(listed).map(this::second))
            .toArray());
  }

  private int first(int pair) {
    return vertexOf[pairs.graph().from(pair)];
  }

  private int second(int pair) {
    return vertexOf[pairs.graph().to(pair)];
  }

  private String firstName(int pair) {
    return pairs.names().get(pairs.graph().from(pair));
  }

  private String secondName(int pair) {
    return pairs.names().get(pairs.graph().to(pair));
  }

  private InputException error(int pair, String cause) throws IOException {
    return new InputException(file, GraphFiles.lineOf(pairs, pair), cause);
  }

  private static long key(int from, int to) {
    return (long) from << 32 | Integer.toUnsignedLong(to);
  }
}
