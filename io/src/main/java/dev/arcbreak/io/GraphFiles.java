package dev.arcbreak.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.text.AtomicFile;
import dev.arcbreak.io.text.InputException;
import dev.arcbreak.io.text.Source;
import dev.arcbreak.io.text.Text;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;

/** Reads and writes graph files, in time and memory linear in their size. */
public final class GraphFiles {
  private GraphFiles() {}

  /** Reads a file, detecting all about it. */
  public static NamedGraph read(Path file) throws IOException {
    return read(Source.of(file), ReadOptions.defaults());
  }

  /**
   * Reads a graph.
   *
   * @throws InputException if the source is missing, malformed, ambiguous or past a limit
   */
  public static NamedGraph read(Source source, ReadOptions options) throws IOException {
    try (Text text = Text.open(source, options.encoding())) {
      Format format = Detection.of(text, options);
      Collector collector = new Collector(text, options);
      format.codec().read(collector);
      return collector.finish(format);
    } catch (IllegalArgumentException pastLimit) {
      throw new InputException(source.name(), String.valueOf(pastLimit.getMessage()));
    }
  }

  /** Tells the format of a text from its extension and first lines, consuming nothing. */
  public static Format detect(Text text, ReadOptions options) {
    return Detection.of(text, options);
  }

  /**
   * Finds the line that holds an arc by reading the source again, for a message. Returns 0 if the
   * source is not replayable or the format is not an edge list or a table.
   */
  public static long lineOf(NamedGraph graph, int arc) throws IOException {
    NamedGraph.Origin origin = graph.origin();
    if (origin == null || !origin.source().isReplayable()) {
      return 0;
    }
    try (Text text = Text.open(origin.source(), origin.options().encoding())) {
      return graph.format().codec().lineOf(new Collector(text, origin.options()), arc);
    }
  }

  /**
   * Writes a graph whole or not at all. The extension picks the format and the compression; the
   * input's own extension, or an unknown one, means the input's format.
   */
  public static void write(NamedGraph graph, int[] cut, Treatment treatment, Path file)
      throws IOException {
    String extension = Source.of(file).extension();
    NamedGraph.Origin origin = graph.origin();
    boolean same = origin != null && origin.source().extension().equals(extension);
    Format format = same ? graph.format() : Format.named(extension).orElse(graph.format());
    Edit edit = new Edit(graph, cut, treatment, file.toString());
    AtomicFile.write(file, out -> write(graph, edit, format, out));
  }

  /**
   * Writes a graph to a stream, which stays open. If the format is the one that the graph was read
   * in and its source is {@link Source#isReplayable replayable}, all else in the file is kept.
   */
  public static void write(
      NamedGraph graph, int[] cut, Treatment treatment, Format format, OutputStream out)
      throws IOException {
    write(graph, new Edit(graph, cut, treatment, format.id()), format, out);
  }

  private static void write(NamedGraph graph, Edit edit, Format format, OutputStream out)
      throws IOException {
    NamedGraph.Origin origin = graph.origin();
    if (origin == null || format != graph.format() || !origin.source().isReplayable()) {
      Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
      format.codec().write(edit, writer);
      writer.flush();
      return;
    }
    try (Text text = Text.open(origin.source(), origin.options().encoding())) {
      Writer writer = new BufferedWriter(new OutputStreamWriter(out, origin.encoding()));
      if (text.hasByteOrderMark()) {
        writer.write(0xfeff);
      }
      Collector again = new Collector(text, origin.options().unweighted(true));
      format.codec().rewrite(again, edit, writer);
      if (again.arcCount() != graph.graph().arcCount()) {
        throw text.error(0, "the file has changed since it was read; run again");
      }
      writer.flush();
    }
  }
}
