package dev.arcbreak.stream.source;

import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.stream.ArcSink;
import dev.arcbreak.stream.ArcSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Edge lists and delimited tables as one stream, read as {@code arcbreak solve} reads them.
 *
 * <p>Plain files are read in parallel ranges, and a compressed one by one thread. A comment {@code
 * # Nodes: N} at the top states the number of vertices. A bad line, a file that does not say how to
 * read it, or one that changes gives a {@link dev.arcbreak.stream.StreamException} that names it.
 */
public final class EdgeFiles implements ArcSource {
  private final List<Source> sources;
  private final List<EdgeFile> files;
  private final Set<List<String>> watched = ConcurrentHashMap.newKeySet();
  private final BitSet partsRead = new BitSet();
  private boolean checked;

  private EdgeFiles(List<Source> sources, Reading reading) {
    this.sources = sources;
    files = sources.stream().map(source -> new EdgeFile(source, reading)).toList();
  }

  /** Reads these files, in this order. */
  public static EdgeFiles of(Path... paths) {
    return of(List.of(paths));
  }

  /** Reads these files, in this order. */
  public static EdgeFiles of(List<Path> paths) {
    return new EdgeFiles(paths.stream().map(Source::of).toList(), Reading.OPEN);
  }

  /** Reads a pipe, once, and closes it. Messages call it by the given name. */
  public static EdgeFiles of(String name, InputStream pipe) {
    return new EdgeFiles(List.of(Source.of(name, pipe)), Reading.OPEN);
  }

  /**
   * Reads by these options, named as the command's flags are: {@code Map.of("unweighted", "true")}.
   *
   * @throws IllegalArgumentException if a value is not valid
   */
  public EdgeFiles reading(Map<String, String> options) {
    return new EdgeFiles(sources, Reading.of(options));
  }

  /** Says in words how the files are read, once for each way; nothing for plain edge lists. */
  public List<String> notes() throws IOException {
    Set<String> notes = new LinkedHashSet<>();
    for (EdgeFile file : files) {
      notes.add(file.head().note());
    }
    notes.remove("");
    return List.copyOf(notes);
  }

  @Override
  public int parts() throws IOException {
    int parts = 0;
    for (EdgeFile file : files) {
      parts += file.head().parts();
    }
    return parts;
  }

  @Override
  public void read(int part, ArcSink sink) throws IOException {
    int rest = part;
    for (EdgeFile file : files) {
      if (rest < file.head().parts()) {
        file.read(rest, sink, watched);
        checkOnceAllAreRead(part);
        return;
      }
      rest -= file.head().parts();
    }
    throw new IndexOutOfBoundsException(part);
  }

  private synchronized void checkOnceAllAreRead(int part) throws IOException {
    partsRead.set(part);
    if (!checked && partsRead.cardinality() == parts()) {
      for (EdgeFile file : files) {
        file.checkWhole(watched);
      }
      checked = true;
    }
  }

  @Override
  public boolean isReplayable() {
    return files.stream().noneMatch(EdgeFile::isPipe);
  }

  /** Returns the count in the first file's top comment. */
  @Override
  public OptionalLong vertexCount() throws IOException {
    return files.isEmpty() ? OptionalLong.empty() : files.get(0).head().vertices();
  }
}
