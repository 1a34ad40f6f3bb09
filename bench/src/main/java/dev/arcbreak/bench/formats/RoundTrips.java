package dev.arcbreak.bench.formats;

import dev.arcbreak.Digraph;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.io.Format;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.ReadOptions;
import dev.arcbreak.io.Treatment;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads each sample, and reads it back from its own format and from every one that has names. */
final class RoundTrips {
  private static final Set<Format> NAMED =
      EnumSet.of(
          Format.CSV,
          Format.TSV,
          Format.DOT,
          Format.GRAPHML,
          Format.GML,
          Format.PAJEK,
          Format.MATRIX_MARKET,
          Format.JSON);

  private RoundTrips() {}

  static Table of(List<Sample> samples) throws IOException {
    int counted = 0;
    int returned = 0;
    List<String> unweighted = new ArrayList<>();
    List<String> refused = new ArrayList<>();
    for (Sample sample : samples) {
      ReadOptions options = ReadOptions.defaults().unweighted(!isRead(sample, false));
      if (!isRead(sample, true)) {
        refused.add(sample.name());
        continue;
      } else if (options.unweighted()) {
        unweighted.add(sample.name());
      }
      NamedGraph named = GraphFiles.read(Source.of(sample.file()), options);
      Digraph graph = named.graph();
      counted +=
          graph.vertexCount() == sample.vertices() && graph.arcCount() == sample.arcs() ? 1 : 0;
      returned += comesBack(named, options) ? 1 : 0;
    }
    return new Table("of " + samples.size() + " samples", "files", "which")
        .row("have the expected counts", counted, "")
        .row("read back the same from " + NAMED.size() + " formats", returned, "")
        .row("need --unweighted", unweighted.size(), String.join(", ", unweighted))
        .row("are refused", refused.size(), String.join(", ", refused));
  }

  private static boolean isRead(Sample sample, boolean unweighted) throws IOException {
    try {
      GraphFiles.read(Source.of(sample.file()), ReadOptions.defaults().unweighted(unweighted));
      return true;
    } catch (InputException refusal) {
      return false;
    }
  }

  private static boolean comesBack(NamedGraph named, ReadOptions options) throws IOException {
    for (Format format : NAMED) {
      var out = new ByteArrayOutputStream();
      GraphFiles.write(named, new int[0], Treatment.REMOVE, format, out);
      NamedGraph back = GraphFiles.read(Source.of("copy", out.toByteArray()), options);
      if (!Set.copyOf(back.names()).equals(Set.copyOf(named.names()))
          || !arcs(back).equals(arcs(named))) {
        return false;
      }
    }
    return true;
  }

  private static List<List<String>> arcs(NamedGraph named) {
    Digraph graph = named.graph();
    List<String> names = named.names();
    return IntStream.range(0, graph.arcCount())
        .mapToObj(
            arc ->
                List.of(
                    names.get(graph.from(arc)),
                    names.get(graph.to(arc)),
                    graph.weight(arc).toString()))
        .toList();
  }
}
