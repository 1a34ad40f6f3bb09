package dev.arcbreak.io;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Decimals;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Reads a file that lists pairs of a graph's vertices, in any format that holds a graph. A vertex
 * is given by its name, or by its label if labels were read.
 */
public final class PairFiles {
  private final Source source;
  private final NamedGraph pairs;
  private final VertexNames names;
  private final int[] firsts;
  private final int[] seconds;

  private PairFiles(Source file, NamedGraph graph) throws IOException {
    source = file.replayable();
    names = new VertexNames(graph);
    pairs = read(ReadOptions.of(Map.of("verbatim", "true")).encoding(graph.given().encoding()));
    int[] vertexOf = pairs.names().stream().mapToInt(names::find).toArray();
    Digraph listed = pairs.graph();
    firsts = IntStream.range(0, listed.arcCount()).map(i -> vertexOf[listed.from(i)]).toArray();
    seconds = IntStream.range(0, listed.arcCount()).map(i -> vertexOf[listed.to(i)]).toArray();
  }

  /** The graph tells what the file may leave open: a first row without a vertex is a header. */
  private NamedGraph read(ReadOptions given) throws IOException {
    ReadOptions options = given.unweighted(true);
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
    Map<Long, Integer> unmet = new HashMap<>();
    for (int pair = 0; pair < firsts.length; pair++) {
      unmet.putIfAbsent(key(firsts[pair], seconds[pair]), pair);
    }
    IntPredicate listed = arc -> unmet.containsKey(key(graph.from(arc), graph.to(arc)));
    int[] arcs = IntStream.range(0, graph.arcCount()).filter(listed).toArray();
    IntStream.of(arcs).forEach(arc -> unmet.remove(key(graph.from(arc), graph.to(arc))));
    if (unmet.isEmpty()) {
      return arcs;
    }
    int pair = Collections.min(unmet.values());
    String from = InputException.quote(pairs.names().get(pairs.graph().from(pair)));
    String to = InputException.quote(pairs.names().get(pairs.graph().to(pair)));
    throw error(
        pair, "the graph has no arc from " + from + " to " + to + "; correct or remove the pair");
  }

  private Digraph asPrecedences(Digraph graph) throws IOException {
    for (int pair = 0; pair < firsts.length; pair++) {
      if (firsts[pair] < 0 || seconds[pair] < 0) {
        int unknown = firsts[pair] < 0 ? pairs.graph().from(pair) : pairs.graph().to(pair);
        throw error(pair, names.describeUnknown(pairs.names().get(unknown)));
      }
    }
    return graph.withPrecedences(
        afterThoseOf(graph, graph::from, firsts), afterThoseOf(graph, graph::to, seconds));
  }

  private static int[] afterThoseOf(Digraph graph, IntUnaryOperator end, int[] more) {
    IntStream earlier =
        IntStream.range(graph.arcCount(), graph.arcCount() + graph.precedenceCount());
    return IntStream.concat(earlier.map(end), IntStream.of(more)).toArray();
  }

  private InputException error(int pair, String cause) throws IOException {
    ReadOptions lined = pairs.options().optionalArcAttributes(List.of(Collector.LINE));
    String line = GraphFiles.read(source, lined).arcAttribute(Collector.LINE).get(pair);
    return new InputException(source.name(), Decimals.wholeNumber(line), cause);
  }

  /** The odd factor only spreads the hash codes of pairs. */
  private static long key(int from, int to) {
    return ((long) from << 32 | Integer.toUnsignedLong(to)) * 0x9e3779b97f4a7c15L;
  }
}
