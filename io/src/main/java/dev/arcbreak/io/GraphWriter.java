package dev.arcbreak.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.AtomicFile;
import dev.arcbreak.io.text.Text;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes an edited graph: as a copy of the file that it came from if it can, and else anew. */
final class GraphWriter {
  private final NamedGraph graph;
  private final Edit edit;
  private boolean replacesInput;

  GraphWriter(NamedGraph graph, int[] cut, Treatment treatment, String target) {
    this.graph = graph;
    boolean both = treatment == Treatment.REVERSE_AND_MARK;
    int[] inFile = Arrays.stream(cut).map(graph::idInFile).toArray();
    boolean turns = both || treatment == Treatment.REVERSE;
    boolean marks = both || treatment == Treatment.MARK;
    edit = new Edit(graph.whole(), graph.names(), inFile, turns, marks, target);
  }

  static GraphWriter without(NamedGraph graph, int[] vertices, String target) {
    GraphWriter writer = new GraphWriter(graph, new int[0], Treatment.REMOVE, target);
    writer.edit.removeVertices(vertices);
    return writer;
  }

  List<String> write(Path file) throws IOException {
    Format format = formatOf(file);
    NamedGraph.Origin origin = graph.origin();
    Path input = origin == null ? null : origin.source().path().orElse(null);
    replacesInput =
        input != null && Files.exists(input) && Files.exists(file) && Files.isSameFile(input, file);
    AtomicFile.write(file, out -> write(format, out));
    return edit.losses();
  }

  private Format formatOf(Path file) {
    String extension = Source.of(file).extension();
    NamedGraph.Origin origin = graph.origin();
    // A matrix in a workbook has the format of a matrix in a table, which is text.
    boolean workbook = Format.named(extension).equals(Optional.of(Format.XLSX));
    if (origin != null && origin.source().extension().equals(extension) && !workbook) {
      return graph.format();
    }
    Format own = graph.format() == Format.BVGRAPH ? Format.EDGES : graph.format();
    Optional<Format> named = Format.named(extension);
    if (named.isEmpty() && !extension.isEmpty()) {
      edit.lose(
          "wrote %s as %s, since .%s names no format that arcbreak writes"
              .formatted(file, own.id(), extension));
    }
    return named.filter(format -> format != Format.BVGRAPH).orElse(own);
  }

  List<String> write(Format format, OutputStream out) throws IOException {
    if (format == Format.BVGRAPH) {
      throw edit.error("a BVGraph can only be read; write .txt or .txt.gz instead");
    }
    NamedGraph.Origin origin = graph.origin();
    if (origin == null || format != graph.format()) {
      writeAnew(format, out);
    } else if (!origin.source().isReplayable()) {
      if (origin.source().path().isPresent()) {
        loseDetails("the input cannot be read again");
      }
      writeAnew(format, out);
    } else if (edit.removesVertices()) {
      copyWithoutVertices(origin, out);
    } else {
      copy(origin, out);
    }
    return edit.losses();
  }

  private void writeAnew(Format format, OutputStream out) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    format.codec().write(edit.remainder(), writer);
    writer.flush();
  }

  private void loseDetails(String reason) {
    edit.lose("wrote only the names, arcs and weights, since " + reason);
  }

  private void copy(NamedGraph.Origin origin, OutputStream out) throws IOException {
    // First, because arc ids mean nothing in another file and a stream cannot be taken back.
    try (Text text = origin.open()) {
      checkUnchanged(origin, text);
    }
    try (Text text = origin.open()) {
      Writer writer = new BufferedWriter(new OutputStreamWriter(out, text.encoding()));
      if (text.hasByteOrderMark()) {
        writer.write(0xfeff);
      }
      Collector again = new Collector(text, origin.options().settings());
      graph.format().codec().rewrite(again, edit, writer);
      checkUnchanged(origin, text);
      writer.flush();
    }
  }

  private static void checkUnchanged(NamedGraph.Origin origin, Text text) throws InputException {
    if (text.fingerprint() != origin.fingerprint()) {
      throw text.error("the file has changed since it was read; run again");
    }
  }

  /** Some files cannot lose a vertex in place, as when they go by number. A trial tells. */
  private void copyWithoutVertices(NamedGraph.Origin origin, OutputStream out) throws IOException {
    ByteArrayOutputStream trial = new ByteArrayOutputStream();
    copy(origin, trial);
    if (holdsTheRemainder(Source.of(origin.source().name(), trial.toByteArray()))) {
      trial.writeTo(out);
    } else if (replacesInput) {
      throw edit.error("this file cannot lose vertices and keep all else; name a new file");
    } else {
      loseDetails("this file cannot lose vertices in place");
      writeAnew(graph.format(), out);
    }
  }

  private boolean holdsTheRemainder(Source copy) throws IOException {
    NamedGraph back;
    try {
      back = GraphFiles.read(copy, ReadOptions.of(graph.options().toMap()).unweighted(true));
    } catch (InputException unreadable) {
      return false;
    }
    int[] original = back.names().stream().mapToInt(graph.names()::indexOf).toArray();
    Digraph arcs = back.graph();
    long[] pairs = new long[arcs.arcCount()];
    Arrays.setAll(pairs, arc -> (long) original[arcs.from(arc)] << 32 | original[arcs.to(arc)]);
    return Arrays.equals(pairs, Arrays.stream(edit.written()).mapToLong(edit::pair).toArray())
        && Set.copyOf(back.names()).equals(Set.copyOf(edit.remainder().names));
  }
}
