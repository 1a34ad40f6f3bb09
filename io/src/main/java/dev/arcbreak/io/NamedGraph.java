package dev.arcbreak.io;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.text.Source;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A graph with a name for each vertex, and what was learned while reading it. */
public final class NamedGraph {
  private final Digraph graph;
  private final List<String> names;
  private final Format format;
  private final List<String> notes;
  private final @Nullable Origin origin;

  /** What it takes to go through the file again. */
  record Origin(Source source, ReadOptions options, Charset encoding, boolean decimalComma) {}

  NamedGraph(
      Digraph graph,
      List<String> names,
      Format format,
      List<String> notes,
      @Nullable Origin origin) {
    this.graph = graph;
    this.names = names;
    this.format = format;
    this.notes = List.copyOf(notes);
    this.origin = origin;
  }

  /** Names a graph that came from no file. The names must differ, one for each vertex. */
  public static NamedGraph of(Digraph graph, List<String> names) {
    NameTable table = new NameTable();
    names.forEach(table::intern);
    if (table.size() != names.size() || table.size() != graph.vertexCount()) {
      throw new IllegalArgumentException("each vertex needs a name of its own");
    }
    return new NamedGraph(graph, table, Format.EDGES, List.of(), null);
  }

  /** Returns the graph; arcs are numbered in the file's order. */
  public Digraph graph() {
    return graph;
  }

  /** Returns the names by vertex. Its {@code indexOf} takes constant time. */
  public List<String> names() {
    return names;
  }

  /** Returns the format that the file was read in. */
  public Format format() {
    return format;
  }

  /** Returns short phrases on what was detected or assumed, for showing to the user. */
  public List<String> notes() {
    return notes;
  }

  @Nullable Origin origin() {
    return origin;
  }
}
