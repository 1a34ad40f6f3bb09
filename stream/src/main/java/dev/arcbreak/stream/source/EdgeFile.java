package dev.arcbreak.stream.source;

import dev.arcbreak.io.compression.Compression;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Findings;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.stream.ArcSink;
import dev.arcbreak.stream.StreamException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** One edge list, in parts. A line belongs to the part in which it begins. */
final class EdgeFile {
  static final int PART_BYTES = 1 << 22;

  private static final int OFFSET_BITS = 46;
  private static final int BLOCK = 1 << 16;

  private final Input input;
  private final long firstId;
  private final Choices choices;
  private @Nullable LineLayout layout;
  private long size;

  /** Whether the text is the file's own bytes, so that any range can be read by itself. */
  private boolean isRaw;

  /**
   * Whether the bytes need no more than decompressing: names that are not UTF-8 are mended singly.
   */
  private boolean needsNoDecoding;

  /** A pipe, held open between the look at its head and its one reading. */
  private @Nullable Text waiting;

  EdgeFile(Input input, int index, Choices choices) {
    this.input = input;
    this.firstId = (long) index << OFFSET_BITS;
    this.choices = choices;
  }

  private synchronized LineLayout layout() {
    if (layout == null) {
      try {
        layout = lookAtHead();
      } catch (IOException failure) {
        throw unreadable(failure);
      }
    }
    return layout;
  }

  private LineLayout lookAtHead() throws IOException {
    PushbackInputStream bytes = new PushbackInputStream(input.open(), Compression.MAGIC_BYTES);
    try {
      size = input.size();
      byte[] magic = bytes.readNBytes(Compression.MAGIC_BYTES);
      bytes.unread(magic);
      if (magic.length < 2 && input.name.endsWith(".gz")) {
        throw input.error("the gzip data is cut short; copy or compress the file again");
      }
      Text text = Text.open(Source.of(input.name, bytes), choices.encoding);
      needsNoDecoding = !input.isPipe() && text.encoding().equals(StandardCharsets.UTF_8);
      isRaw = needsNoDecoding && Compression.ofContent(magic) == Compression.NONE;
      try {
        LineLayout found = LineLayout.of(text, choices, !needsNoDecoding);
        waiting = input.isPipe() ? text : null;
        return found;
      } finally {
        if (waiting == null) {
          text.close();
        }
      }
    } finally {
      if (waiting == null) {
        bytes.close();
      }
    }
  }

  OptionalLong statedVertices() {
    return layout().vertices();
  }

  Findings findings() {
    return layout().findings();
  }

  int parts() {
    layout();
    return isRaw ? (int) Math.max(1, (size + PART_BYTES - 1) / PART_BYTES) : 1;
  }

  void read(int part, ArcSink sink) throws IOException {
    LineLayout lines = layout();
    long start = Math.max(lines.dataStart(), (long) part * PART_BYTES);
    long end = isRaw ? (part + 1L) * PART_BYTES : Long.MAX_VALUE;
    LineParser parser = new LineParser(lines, choices.unweighted, sink, firstId);
    try {
      if (isRaw) {
        try (InputStream in = input.open()) {
          parser.read(in, start, end, at -> (at - start) / (double) Math.min(PART_BYTES, size + 1));
        }
      } else {
        readWhole(parser, start);
      }
    } catch (BadLine fault) {
      input.requireUnchanged();
      long before = part == 0 ? lines.linesAbove() : linesBefore(start - 1, lines.lineEnd());
      throw input.error(before + parser.linesRead() + 1, String.valueOf(fault.getMessage()));
    } catch (IOException failure) {
      input.requireUnchanged();
      throw unreadable(failure);
    }
    input.requireUnchanged();
  }

  private void readWhole(LineParser parser, long start) throws IOException, BadLine {
    Text piped = takeWaiting();
    if (piped != null) {
      try (piped) {
        parser.read(piped, start, Long.MAX_VALUE, at -> 0);
      }
      return;
    }
    Counted raw = new Counted(input.open());
    Source source = Source.of(input.name, raw);
    try (InputStream in = needsNoDecoding ? source.open() : Text.open(source, choices.encoding)) {
      parser.read(in, start, Long.MAX_VALUE, at -> raw.count() / (size + 1.0));
    }
  }

  private synchronized @Nullable Text takeWaiting() {
    Text text = waiting;
    waiting = null;
    return text;
  }

  private long linesBefore(long offset, byte lineEnd) throws IOException {
    long lines = 0;
    byte[] block = new byte[BLOCK];
    try (InputStream in = input.open()) {
      for (long left = offset; left > 0; left -= block.length) {
        int count = in.readNBytes(block, 0, (int) Math.min(left, block.length));
        for (int i = 0; i < count; i++) {
          lines += block[i] == lineEnd ? 1 : 0;
        }
      }
    }
    return lines;
  }

  private StreamException unreadable(IOException failure) {
    if (failure instanceof InputException known) {
      return known.line() > 0
          ? input.error(known.line(), known.detail())
          : input.error(known.detail());
    }
    return input.error("cannot be read: " + failure.getMessage());
  }
}
