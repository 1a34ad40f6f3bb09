package dev.arcbreak.stream.source;

import dev.arcbreak.io.columns.Layout;
import dev.arcbreak.io.detect.ArcPerLine;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.LineRange;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import dev.arcbreak.stream.ArcSink;
import dev.arcbreak.stream.util.LongFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One edge list, in parts if each of its lines can be read by itself. */
final class EdgeFile {
  static final int PART_BYTES = 1 << 22;

  /** A shorter rest joins the part before it, so that the last part holds the last row. */
  private static final int LEAST_PART = 1 << 16;

  private static final Pattern VERTICES =
      Pattern.compile("(?i)\\b(?:nodes|vertices)\\s*[:=]\\s*(\\d{1,18})(?![\\d,.])");

  /**
   * What the first lines tell.
   *
   * @param vertices the count that a comment at the top states
   * @param size in bytes; 0 for a pipe
   */
  record Head(
      ArcRows rows, LongFile whole, String note, OptionalLong vertices, long size, int parts) {}

  private final Source source;
  private final Reading reading;
  private @Nullable Head head;

  private final Map<Integer, Long> arcsByPart = new ConcurrentHashMap<>();
  private volatile List<String> lastRow = List.of();
  private List<?> firstSeen = List.of();

  /** A pipe, held open between the look at its head and its one reading. */
  private @Nullable Text waiting;

  EdgeFile(Source source, Reading reading) {
    this.source = source;
    this.reading = reading;
  }

  boolean isPipe() {
    return !source.isReplayable() && source.path().map(Files::exists).orElse(true);
  }

  synchronized Head head() throws IOException {
    if (head == null) {
      firstSeen = state();
      Text text = Text.open(source, reading);
      try {
        head = lookAt(text);
        waiting = isPipe() ? text : null;
      } catch (Question question) {
        throw isPipe() ? question : question.tried(this::tryOut);
      } finally {
        if (waiting == null) {
          text.close();
        }
      }
    }
    return head;
  }

  private void tryOut(Map<String, String> answer) throws IOException {
    new EdgeFile(source, reading.with(answer)).head();
  }

  private Head lookAt(Text text) throws IOException {
    Table table = ArcPerLine.open(text);
    Layout layout = ArcPerLine.layOut(table);

    long size = isPipe() ? 0 : Files.size(source.path().orElseThrow());
    boolean split = size > PART_BYTES && ArcPerLine.canBeSplit(table, source.openRaw());
    OptionalLong vertices =
        text.headLines().stream()
            .takeWhile(line -> !Words.isData(line))
            .flatMap(line -> VERTICES.matcher(line).results())
            .mapToLong(stated -> Long.parseLong(stated.group(1)))
            .findFirst();
    int parts = split ? (int) ((size - LEAST_PART + PART_BYTES) / PART_BYTES) : 1;

    return new Head(
        new ArcRows(layout, reading),
        new LongFile(layout, reading),
        String.join("; ", text.findings().notes()),
        vertices,
        size,
        parts);
  }

  /** Reads a part, and adds its pairs of watched names to the set. */
  void read(int part, ArcSink sink, Set<List<String>> watched) throws IOException {
    long before = sink.place();
    Excerpt excerpt = read(head(), part, sink);
    excerpt.addWatchedTo(watched);
    arcsByPart.put(part, sink.place() - before);
    if (part + 1 == head().parts()) {
      lastRow = excerpt.last();
    }
  }

  /** Asks what only the whole file can tell, once all its parts have been read. */
  void checkWhole(Set<List<String>> watched) throws IOException {
    head().whole().checkFirstRow(() -> arcsByPart.values().stream().mapToLong(arcs -> arcs).sum());
    head().whole().checkNames(watched, lastRow);
  }

  private Excerpt read(Head known, int part, ArcSink sink) throws IOException {
    if (isPipe()) {
      try (Text text = takePipe()) {
        return known.rows().read(new Lines(text), true, sink, () -> 0);
      }
    }
    long start = (long) part * PART_BYTES;
    long end = part + 1 < known.parts() ? start + PART_BYTES : known.size();
    requireUnchanged();
    try (LineRange range = new LineRange(source.openRaw(), start, end);
        Text text = Text.open(Source.of(source.name(), range), reading)) {
      DoubleSupplier share = () -> (range.position() - start) / (end - start + 1.0);
      return known.rows().read(new Lines(text), part == 0, sink, share);
    } catch (InputException fault) {
      throw part == 0 || fault.line() == 0
          ? fault
          : LineRange.inWholeFile(fault, source.openRaw(), start);
    } finally {
      requireUnchanged();
    }
  }

  private synchronized Text takePipe() throws InputException {
    Text text = waiting;
    waiting = null;
    if (text == null) {
      throw new InputException(source.name(), "a pipe can be read only once; save it to a file");
    }
    return text;
  }

  private void requireUnchanged() throws IOException {
    if (!firstSeen.equals(state())) {
      throw new InputException(
          source.name(), "the file changed while it was being read; run again on a stable copy");
    }
  }

  private List<?> state() throws IOException {
    Optional<Path> path = source.path().filter(Files::isRegularFile);
    if (path.isEmpty()) {
      return List.of();
    }
    BasicFileAttributes file = Files.readAttributes(path.get(), BasicFileAttributes.class);
    return Arrays.asList(file.size(), file.lastModifiedTime(), file.fileKey());
  }
}
