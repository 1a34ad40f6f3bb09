package dev.arcbreak.io;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reads a file that lists pairs of a graph's vertices, in any format that holds a graph. A vertex
 * is given by its name, or by its label if labels were read.
 */
public final class PairFiles {
  private static final Set<String> HEADINGS =
      Set.of("before", "after", "first", "second", "then", "earlier", "later");

  private final String file;
  private final NamedGraph pairs;
  private final VertexNames names;
  private final int[] vertexOf;

  private PairFiles(Source source, NamedGraph graph) throws IOException {
    file = source.name();
    names = new VertexNames(graph);
    pairs = read(source.replayable(), names);
    vertexOf = pairs.names().stream().mapToInt(names::find).toArray();
  }

  /** A first row such as {@code source target} is a pair if the graph has both those vertices. */
  private static NamedGraph read(Source source, VertexNames names) throws IOException {
    ReadOptions options = ReadOptions.defaults().unweighted(true);
    NamedGraph detected = GraphFiles.read(source, options);
    NamedGraph plain;
    try {
      plain = GraphFiles.read(source, options.header(false));
    } catch (InputException needsItsHeader) {
      return detected;
    }
    boolean pair =
        plain.graph().arcCount() > detected.graph().arcCount()
            && plain.names().stream().allMatch(name -> names.find(name) >= 0);
    return pair ? plain : detected;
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
    int[] listed = IntStream.range(hasHeader() ? 1 : 0, pairs.graph().arcCount()).toArray();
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

  /** A reader of graphs takes a row such as {@code before,after} for an arc. */
  private boolean hasHeader() {
    return pairs.graph().arcCount() > 1
        && first(0) < 0
        && second(0) < 0
        && HEADINGS.contains(firstName(0).toLowerCase(Locale.ROOT))
        && HEADINGS.contains(secondName(0).toLowerCase(Locale.ROOT));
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
