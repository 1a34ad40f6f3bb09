package dev.arcbreak.io;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.NameTable;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A graph with a name for each vertex, and what was learned while reading it. */
public final class NamedGraph {
  private final Digraph graph;
  private final List<String> names;
  private final Format format;
  private final List<String> notes;
  private final @Nullable Origin origin;
  private final @Nullable String title;

  /** What it takes to go through the file again. */
  record Origin(Source source, ReadOptions options, Charset encoding, boolean decimalComma) {}

  NamedGraph(
      Digraph graph,
      List<String> names,
      Format format,
      List<String> notes,
      @Nullable String title,
      @Nullable Origin origin) {
    this.title = title;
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
    return new NamedGraph(graph, table, Format.EDGES, List.of(), null, null);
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

  /** Returns the name that a DOT file gives its graph. */
  public Optional<String> title() {
    return Optional.ofNullable(title);
  }

  @Nullable Origin origin() {
    return origin;
  }
}
