package dev.arcbreak.cli.common;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.ReadOptions;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The file of {@code --keep}: pairs of names, each standing for all arcs between them. */
public final class KeepFile {
  private KeepFile() {}

  public static int[] arcs(Source file, NamedGraph named) throws IOException {
    Source source = file.replayable();
    NamedGraph pairs = GraphFiles.read(source, ReadOptions.defaults().unweighted(true));
    int[] vertexOf = pairs.names().stream().mapToInt(named.names()::indexOf).toArray();
    long[] listed = new long[pairs.graph().arcCount()];
    Arrays.setAll(
        listed, pair -> key(vertexOf[pairs.graph().from(pair)], vertexOf[pairs.graph().to(pair)]));
    long[] sorted = Arrays.stream(listed).sorted().toArray();

    Digraph graph = named.graph();
    BitSet found = new BitSet();
    IntStream.Builder kept = IntStream.builder();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      int place = Arrays.binarySearch(sorted, key(graph.from(arc), graph.to(arc)));
      if (place >= 0) {
        found.set(place);
        kept.add(arc);
      }
    }
    for (int pair = 0; pair < listed.length; pair++) {
      if (!found.get(Arrays.binarySearch(sorted, listed[pair]))) {
        String from = pairs.names().get(pairs.graph().from(pair));
        String to = pairs.names().get(pairs.graph().to(pair));
        throw new InputException(
            source.name(),
            GraphFiles.lineOf(pairs, pair),
            "the graph has no arc from "
                + InputException.quote(from)
                + " to "
                + InputException.quote(to)
                + "; correct or remove the pair");
      }
    }
    return kept.build().toArray();
  }

  private static long key(int from, int to) {
    return (long) from << 32 | Integer.toUnsignedLong(to);
  }
}
