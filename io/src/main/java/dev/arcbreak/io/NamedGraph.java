package dev.arcbreak.io;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.codec.Parsed;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.NameTable;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A graph with a name for each vertex, and what was learned while reading it. */
public final class NamedGraph {
  private final Parsed read;
  private final Format format;
  private final @Nullable Origin origin;

  /** The arcs that were not ignored, and their ids in the file if any were. */
  private final Digraph graph;

  private final int[] idsInFile;

  /** What it takes to go through the file again: the whole reading, and the part that was given. */
  record Origin(Source source, ReadOptions options, Reading given, long fingerprint) {
    Text open() throws IOException {
      return Text.open(source, options.unweighted(true).reading());
    }
  }

  NamedGraph(Parsed read, Format format, @Nullable Origin origin, BitSet ignored) {
    this.read = read;
    this.format = format;
    this.origin = origin;
    Digraph whole = read.graph();
    IntPredicate stays = arc -> !ignored.get(arc);
    idsInFile =
        IntStream.range(0, ignored.isEmpty() ? 0 : whole.arcCount()).filter(stays).toArray();
    Digraph.Builder rest = Digraph.builder().ensureVertices(whole.vertexCount());
    graph = ignored.isEmpty() ? whole : rest.addArcs(whole, stays, vertex -> vertex).build();
  }

  /** Names a graph that came from no file. The names must differ, one for each vertex. */
  public static NamedGraph of(Digraph graph, List<String> names) {
    NameTable table = new NameTable();
    names.forEach(table::intern);
    if (table.size() != names.size() || table.size() != graph.vertexCount()) {
      throw new IllegalArgumentException("each vertex needs a name of its own");
    }
    return new NamedGraph(new Parsed(graph, table), Format.EDGES, null, new BitSet());
  }

  /** Returns the graph; arcs are numbered in the file's order, passing over ignored ones. */
  public Digraph graph() {
    return graph;
  }

  /** Returns the graph with the arcs that were ignored. */
  Digraph whole() {
    return read.graph();
  }

  /**
   * Returns the id that an arc has in the file and in results, where {@linkplain IgnoreRules
   * ignored} arcs count too. The ids of precedences follow those of all the file's arcs.
   */
  public int idInFile(int arc) {
    return arc < idsInFile.length ? idsInFile[arc] : arc + ignoredCount();
  }

  /** The inverse of {@link #idInFile}; negative for an arc that is ignored. */
  public int idInGraph(int idInFile) {
    return ignoredCount() == 0 || idInFile >= whole().arcCount()
        ? idInFile - ignoredCount()
        : Arrays.binarySearch(idsInFile, idInFile);
  }

  private int ignoredCount() {
    return whole().arcCount() - graph.arcCount();
  }

  /** Returns the names by vertex. Its {@code indexOf} takes constant time. */
  public List<String> names() {
    return read.names();
  }

  /** Returns the format that the file was read in. */
  public Format format() {
    return format;
  }

  /** Returns short phrases on what was detected or assumed, for showing to the user. */
  public List<String> notes() {
    return read.findings().notes();
  }

  /** Returns an empty list, since a doubt about a file ends its reading with a question. */
  public List<String> warnings() {
    return List.of();
  }

  /** Returns the whole reading, under which the file reads the same again. */
  public ReadOptions options() {
    return origin == null ? ReadOptions.defaults().format(format) : origin.options();
  }

  /** The options that the caller gave, of which some hold for the graph's other files too. */
  Reading given() {
    return origin == null ? Reading.OPEN : origin.given();
  }

  /** Opens a file that goes with this graph, in the encoding that was given. */
  Text open(Source file) throws IOException {
    return Text.open(file, Reading.OPEN.with("encoding", given().encoding()));
  }

  /**
   * Returns each arc's value of a column or attribute, which is empty where the arc has none.
   *
   * @throws IllegalArgumentException unless {@link ReadOptions#arcAttributes(List)} asked for it
   */
  public List<String> arcAttribute(String name) {
    List<String> all =
        format == Format.BVGRAPH
            ? Collections.nCopies(whole().arcCount(), "")
            : requested(read.ofArcs(), name);
    return ignoredCount() == 0 ? all : Arrays.stream(idsInFile).mapToObj(all::get).toList();
  }

  /**
   * Returns each vertex's value of an attribute, which is empty where the vertex has none.
   *
   * @throws IllegalArgumentException unless {@link ReadOptions#vertexAttributes(List)} asked for it
   */
  public List<String> vertexAttribute(String name) {
    return requested(read.ofVertices(), name);
  }

  private static List<String> requested(Map<String, List<String>> attributes, String name) {
    List<String> values = attributes.get(name);
    if (values == null) {
      throw new IllegalArgumentException("the options did not ask for the attribute " + name);
    }
    return values;
  }

  /**
   * Returns the text that the file shows for each vertex, which need not be unique. It is the name
   * where there is none, or where {@link ReadOptions#labels(boolean)} did not ask for labels.
   */
  public List<String> labels() {
    Map<Integer, String> given = read.labels();
    return given.isEmpty()
        ? names()
        : IntStream.range(0, names().size())
            .mapToObj(vertex -> given.getOrDefault(vertex, names().get(vertex)))
            .toList();
  }

  /** Returns the name that a DOT file gives its graph. */
  public Optional<String> title() {
    return Optional.ofNullable(read.title());
  }

  @Nullable Origin origin() {
    return origin;
  }
}
