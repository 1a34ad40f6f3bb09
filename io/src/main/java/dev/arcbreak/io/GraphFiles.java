package dev.arcbreak.io;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Parsed;
import dev.arcbreak.io.codec.Settings;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.TooLargeException;
import dev.arcbreak.io.webgraph.BvGraphFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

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
   * @throws InputException if the source is missing, malformed or past a limit; a {@link Question}
   *     if it does not say how it is to be read
   */
  public static NamedGraph read(Source source, ReadOptions options) throws IOException {
    Settings wanted = options.settings();
    if (isBvGraph(source, options)) {
      if (!wanted.requiredArcAttributes().isEmpty() || !wanted.vertexAttributes().isEmpty()) {
        throw new InputException(source.name(), "a BVGraph has no attributes");
      }
      return named(BvGraphFiles.read(source), Format.BVGRAPH, source, options, 0);
    }
    boolean small = false;
    try (Text text = Text.open(source, options.reading())) {
      small = text.isAllInHead() && source.isReplayable();
      Format format = Format.of(text, options);
      Collector collector = new Collector(text, wanted);
      format.codec().read(collector);
      return named(collector.finish(), format, source, options, text.fingerprint());
    } catch (Question question) {
      throw small ? question.tried(answer -> read(source, options.with(answer))) : question;
    } catch (TooLargeException e) {
      throw new InputException(source.name(), TooLargeException.MESSAGE);
    }
  }

  private static NamedGraph named(
      Parsed read, Format format, Source source, ReadOptions options, long fingerprint) {
    ReadOptions settled =
        options.with(read.findings().resolve(options.reading()).words()).format(format);
    NamedGraph.Origin origin =
        new NamedGraph.Origin(source, settled, options.reading(), fingerprint);
    return new NamedGraph(read, format, origin, options.ignoring().arcsOf(read));
  }

  /**
   * Tells the format that {@link #read} would take, from the extension and the first lines. That
   * uses up a source that is not {@link Source#isReplayable replayable}.
   */
  public static Format detect(Source source, ReadOptions options) throws IOException {
    if (isBvGraph(source, options)) {
      return Format.BVGRAPH;
    }
    try (Text text = Text.open(source, options.reading())) {
      return Format.of(text, options);
    }
  }

  private static boolean isBvGraph(Source source, ReadOptions options) {
    Format given = options.format();
    return given == Format.BVGRAPH || (given == null && BvGraphFiles.areNamedBy(source));
  }

  /**
   * Writes a graph whole or not at all. The extension picks the format and the compression; the
   * input's own extension, or an unknown one, means the input's format.
   *
   * @return phrases for the user on what the file could not hold
   * @throws InputException if the format cannot hold the graph, or the input has changed
   */
  public static List<String> write(NamedGraph graph, int[] cut, Treatment treatment, Path file)
      throws IOException {
    return new GraphWriter(graph, cut, treatment, file.toString()).write(file);
  }

  /**
   * Writes a graph to a stream, which stays open. If the format is the one that the graph was read
   * in and its source is {@link Source#isReplayable replayable}, all else in the file is kept.
   *
   * @return phrases for the user on what the format could not hold
   * @throws InputException if the format cannot hold the graph, or the input has changed
   */
  public static List<String> write(
      NamedGraph graph, int[] cut, Treatment treatment, Format format, OutputStream out)
      throws IOException {
    return new GraphWriter(graph, cut, treatment, format.id()).write(format, out);
  }

  /** Writes a file as {@code write} does, but leaves out these vertices and all their arcs. */
  public static List<String> writeWithout(NamedGraph graph, int[] vertices, Path file)
      throws IOException {
    return GraphWriter.without(graph, vertices, file.toString()).write(file);
  }

  /** Writes to a stream as {@code write} does, but leaves out these vertices and all their arcs. */
  public static List<String> writeWithout(
      NamedGraph graph, int[] vertices, Format format, OutputStream out) throws IOException {
    return GraphWriter.without(graph, vertices, format.id()).write(format, out);
  }
}
