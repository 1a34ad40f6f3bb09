package dev.arcbreak.stream.source;

import dev.arcbreak.stream.ArcSink;
import dev.arcbreak.stream.ArcSource;
import dev.arcbreak.stream.frame.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Edge lists as one stream: lines of {@code from to} or {@code from to weight}, plain or gzipped.
 *
 * <p>Each file's separator, header row and encoding are detected. Plain files are read in parallel
 * ranges, and a gzipped one by one thread. A comment {@code # Nodes: N} at the top states the
 * number of vertices. A bad line, a truncated archive, or a file that changes once it has been read
 * from gives a {@link dev.arcbreak.stream.StreamException} that names the file.
 */
public final class EdgeFiles implements ArcSource {
  private final List<Input> inputs;
  private final Choices choices;
  private final List<EdgeFile> files;

  private EdgeFiles(List<Input> inputs, Choices choices) {
    this.inputs = inputs;
    this.choices = choices;
    this.files =
        IntStream.range(0, inputs.size())
            .mapToObj(i -> new EdgeFile(inputs.get(i), i, choices))
            .toList();
  }

  /** Reads these files, in this order. */
  public static EdgeFiles of(Path... paths) {
    return of(List.of(paths));
  }

  /** Reads these files, in this order. */
  public static EdgeFiles of(List<Path> paths) {
    return new EdgeFiles(paths.stream().map(Input::of).toList(), new Choices());
  }

  /** Reads a pipe, once, and closes it. Messages call it by the given name. */
  public static EdgeFiles of(String name, InputStream pipe) {
    return new EdgeFiles(List.of(Input.of(name, pipe)), new Choices());
  }

  /** Returns the same arcs with weight 1; the files' weights are neither used nor checked. */
  public EdgeFiles unweighted() {
    return with(next -> next.unweighted = true);
  }

  /** Says whether each file's first row names the columns. */
  public EdgeFiles header(boolean present) {
    return with(next -> next.header = present);
  }

  /** Picks columns by heading or by number from 1; null leaves one to detection. */
  public EdgeFiles columns(@Nullable String from, @Nullable String to, @Nullable String weight) {
    return with(
        next -> {
          next.from = from;
          next.to = to;
          next.weight = weight;
        });
  }

  /**
   * Names the encoding of files that have no byte-order mark. Unless it is UTF-8, one thread reads
   * each file.
   */
  public EdgeFiles encoding(Charset encoding) {
    Objects.requireNonNull(encoding);
    return with(next -> next.encoding = encoding);
  }

  /** Sets the ASCII character between cells. A space stands for any run of spaces and tabs. */
  public EdgeFiles delimiter(char delimiter) {
    Settings.require(
        delimiter < 128 && "\0\"\r\n".indexOf(delimiter) < 0,
        "the delimiter must be an ASCII character other than a quote or a line break");
    return with(next -> next.delimiter = delimiter);
  }

  /** Sets the weights' decimal mark, a point or a comma. */
  public EdgeFiles decimalMark(char mark) {
    Settings.require(mark == '.' || mark == ',', "the decimal mark must be a point or a comma");
    return with(next -> next.decimalMark = mark);
  }

  /**
   * Says in words how the files are read, once for each way; nothing for plain edge lists. This
   * looks at each file's first lines, unless a run has done so.
   */
  public List<String> notes() {
    return files.stream()
        .map(file -> String.join("; ", file.findings().notes()))
        .filter(note -> !note.isEmpty())
        .distinct()
        .toList();
  }

  /**
   * Returns a sentence for each other plausible reading of a file, with how to ask for it. This too
   * looks at each file's first lines.
   */
  public List<String> warnings() {
    return files.stream().flatMap(file -> file.findings().warnings().stream()).distinct().toList();
  }

  private EdgeFiles with(Consumer<Choices> change) {
    return new EdgeFiles(inputs, choices.with(change));
  }

  @Override
  public int parts() throws IOException {
    int parts = 0;
    for (EdgeFile file : files) {
      parts += file.parts();
    }
    return parts;
  }

  @Override
  public void read(int part, ArcSink sink) throws IOException {
    int rest = part;
    for (EdgeFile file : files) {
      if (rest < file.parts()) {
        file.read(rest, sink);
        return;
      }
      rest -= file.parts();
    }
    throw new IndexOutOfBoundsException(part);
  }

  @Override
  public boolean isReplayable() {
    return inputs.stream().noneMatch(Input::isPipe);
  }

  /** Returns the count in the first file's top comment. */
  @Override
  public OptionalLong vertexCount() throws IOException {
    return files.isEmpty() ? OptionalLong.empty() : files.get(0).statedVertices();
  }
}
