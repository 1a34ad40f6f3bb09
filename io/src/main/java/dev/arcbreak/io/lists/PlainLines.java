package dev.arcbreak.io.lists;

import dev.arcbreak.graph.Workers;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.text.Lines;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.ToLongFunction;

/**
 * Reads a long edge list on all threads. They split a block's lines and look up the names that are
 * known already. The caller's thread then adds the arcs and new names in the file's order, and
 * hands each line that is not plain to the codec, so the graph is the same as line by line.
 */
final class PlainLines {
  /** The weight of a line that is more than two names and perhaps a whole number. */
  static final long NOT_PLAIN = -1;

  private static final int PARTS = 16;
  private static final int PART_BYTES = 1 << 17;

  private final Lines lines;
  private final Collector into;
  private final ToLongFunction<Lines> weightOf;
  private final Part[] parts = new Part[PARTS];

  /** Takes the current line in the usual way. */
  interface LineTaker {
    void take() throws IOException;
  }

  /** Any thread may ask for a line's weight, and the line's number is then too low. */
  PlainLines(Lines lines, Collector into, ToLongFunction<Lines> weightOf) {
    this.lines = lines;
    this.into = into;
    this.weightOf = weightOf;
    Arrays.setAll(parts, i -> new Part());
  }

  /** Reads to the end, or until most lines of a block are not plain. */
  void readOn(LineTaker codec) throws IOException {
    Workers workers = new Workers(into.options.threads(), () -> false);
    int plain;
    int others;
    do {
      Lines[] ahead = lines.lookAhead(PARTS, PART_BYTES);
      workers.run(PARTS, i -> parts[i].scan(ahead[i]));
      plain = 0;
      others = 0;
      for (Part part : parts) {
        int added = part.addArcs(codec);
        plain += added;
        others += part.count - added;
      }
    } while (plain > others);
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
        weights[line] = weightOf.applyAsLong(own);
        boolean plain = weights[line] != NOT_PLAIN;
        for (int field = 0; field < 2; field++) {
          bounds[4 * line + 2 * field] = plain ? own.start(field) : start;
          bounds[4 * line + 2 * field + 1] = plain ? own.end(field) : start;
        }
      }
      count = line;
      namesWhenScanned = into.names.size();
      end = own.offset();
      into.names.findAll(own.bytes(), bounds, ids, 2 * count);
    }

    /** Returns how many lines were plain. */
    int addArcs(LineTaker codec) throws IOException {
      long linesBefore = lines.number();
      int plain = count;
      if (into.names.size() - namesWhenScanned > count) {
        // Many are new. This finds those of the parts before, and has the rest's places at hand.
        into.names.findAll(lines.bytes(), bounds, ids, 2 * count);
      }
      for (int line = 0; line < count; line++) {
        if (weights[line] == NOT_PLAIN) {
          lines.skipTo(bounds[4 * line], linesBefore + line);
          lines.nextInBuffer();
          codec.take();
          plain--;
        } else {
          into.arc(vertex(2 * line), vertex(2 * line + 1), weights[line]);
        }
      }
      lines.skipTo(end, linesBefore + count);
      return plain;
    }

    private int vertex(int name) {
      return ids[name] >= 0
          ? ids[name]
          : into.names.intern(lines.bytes(), bounds[2 * name], bounds[2 * name + 1]);
    }
  }
}
