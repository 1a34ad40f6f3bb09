package dev.arcbreak.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.graph.Workers;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.columns.Layout;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Table;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The short way through the lines of an edge list or a table that are bare names and numbers.
 *
 * <p>A long list is read on all threads. They split a block's lines and look up the names that are
 * known already. The caller's thread then adds the arcs and new names in the file's order, and
 * hands each line that is not plain to the codec, so the graph is the same as line by line.
 */
public final class PlainLines {
  private static final long NOT_PLAIN = -1;

  /** A new JVM reads so many bytes of numbers before it has compiled other threads' loops. */
  private static final long SHORT_FILE_BYTES = 1 << 25;

  private static final int PARTS = 16;
  private static final int BLOCK_BYTES = 1 << 21;

  private final Lines lines;
  private final Table table;
  private final Collector into;
  private final int[] ends;
  private final int weight;
  private final long leastShared;

  /** Files that were joined end to end repeat their header. */
  private final byte[] heading;

  /** Takes the current line in the usual way, or returns false to stop at it. */
  public interface LineTaker {
    boolean takes() throws IOException;
  }

  public PlainLines(Lines lines, Layout layout, Collector into) {
    table = layout.table();
    this.lines = lines;
    this.into = into;
    ends = new int[] {layout.columns().from(), layout.columns().to()};
    weight = into.wantsWeights ? layout.columns().weight() : -1;
    leastShared = layout.sample().column(ends[0]).isNumber() ? SHORT_FILE_BYTES : BLOCK_BYTES;
    heading = layout.sample().column(ends[0]).heading().getBytes(UTF_8);
  }

  /** Reads on, and tells whether the codec let it come to the end. */
  public boolean readOn(LineTaker codec) throws IOException {
    long bytes = into.text.source().path().map(file -> file.toFile().length()).orElse(0L);
    boolean isShort = into.text.isAllInHead() || (bytes > 0 && bytes < leastShared);
    // A table that needs its parser shows so in its first rows, before a block is split in vain.
    while ((isShort || lines.number() < table.sample().size()) && lines.next()) {
      long plain = weightOf(lines);
      if (plain != NOT_PLAIN) {
        addArc(into.vertex(lines, ends[0]), into.vertex(lines, ends[1]), plain, lines.number());
      } else if (!codec.takes()) {
        return false;
      }
    }
    return isShort || share(codec);
  }

  private boolean share(LineTaker codec) throws IOException {
    Workers workers = new Workers(into.options.threads(), () -> false);
    List<Part> parts = Stream.generate(Part::new).limit(PARTS).toList();
    boolean goesOn = true;
    for (long taken = -1; goesOn && taken < lines.number(); ) {
      taken = lines.number();
      Lines[] ahead = lines.lookAhead(PARTS, BLOCK_BYTES / PARTS);
      workers.run(PARTS, i -> parts.get(i).scan(ahead[i]));
      for (Part part : parts) {
        goesOn = goesOn && part.addArcs(codec);
      }
    }
    return goesOn;
  }

  /** Returns a whole weight, the complement of a decimal's start and end, or NOT_PLAIN. */
  private long weightOf(Lines line) {
    byte[] bytes = line.bytes();
    if (!table.splits(line)
        || line.count() <= Math.max(ends[0], ends[1])
        || bytes[line.start(ends[0])] == '"'
        || bytes[line.start(ends[1])] == '"'
        || (heading.length > 0
            && Arrays.equals(
                bytes, line.start(ends[0]), line.end(ends[0]), heading, 0, heading.length))) {
      return NOT_PLAIN;
    }
    long whole = weight >= 0 && weight < line.count() ? line.wholeNumber(weight) : 1;
    boolean decimal = whole < 0 && Character.isDigit(bytes[line.start(weight)]);
    return decimal ? ~((long) line.start(weight) << 32 | line.end(weight)) : whole;
  }

  private void addArc(int from, int to, long found, long line) throws IOException {
    if (found >= 0) {
      into.arc(from, to, found);
    } else {
      int start = (int) (~found >> 32);
      into.arc(from, to, new String(lines.bytes(), start, (int) ~found - start, UTF_8), line);
    }
  }

  private final class Part {
    /** Where each line's two names begin and end. Of a line that is not plain, where it begins. */
    private int[] bounds = new int[0];

    private int[] ids = new int[0];
    private long[] weights = new long[0];
    private int count;
    private int namesWhenScanned;
    private int end;

    void scan(Lines own) {
      int line = 0;
      for (int start = own.offset(); own.nextInBuffer(); start = own.offset(), line++) {
        if (line == weights.length) {
          weights = Arrays.copyOf(weights, 2 * line + 1024);
          bounds = Arrays.copyOf(bounds, 4 * weights.length);
          ids = new int[2 * weights.length];
        }
        weights[line] = weightOf(own);
        boolean plain = weights[line] != NOT_PLAIN;
        for (int field = 0; field < 2; field++) {
          bounds[4 * line + 2 * field] = plain ? own.start(ends[field]) : start;
          bounds[4 * line + 2 * field + 1] = plain ? own.end(ends[field]) : start;
        }
      }
      count = line;
      namesWhenScanned = into.names.size();
      end = own.offset();
      into.names.findAll(own.bytes(), bounds, ids, 2 * count);
    }

    boolean addArcs(LineTaker codec) throws IOException {
      long linesBefore = lines.number();
      if (into.names.size() - namesWhenScanned > count) {
        // Many are new. This finds those of the parts before, and has the rest's places at hand.
        into.names.findAll(lines.bytes(), bounds, ids, 2 * count);
      }
      for (int line = 0; line < count; line++) {
        if (weights[line] != NOT_PLAIN) {
          addArc(vertex(2 * line), vertex(2 * line + 1), weights[line], linesBefore + line + 1);
          continue;
        }
        lines.skipTo(bounds[4 * line], linesBefore + line);
        if (lines.nextInBuffer() && !codec.takes()) {
          return false;
        }
      }
      lines.skipTo(end, linesBefore + count);
      return true;
    }

    private int vertex(int name) {
      return ids[name] >= 0
          ? ids[name]
          : into.names.intern(lines.bytes(), bounds[2 * name], bounds[2 * name + 1]);
    }
  }
}
