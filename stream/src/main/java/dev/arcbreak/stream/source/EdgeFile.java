package dev.arcbreak.stream.source;

import dev.arcbreak.stream.ArcSink;
import dev.arcbreak.stream.StreamException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.util.OptionalLong;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** One edge list, in parts. A line belongs to the part in which it begins. */
final class EdgeFile {
  static final int PART_BYTES = 1 << 22;

  private static final int OFFSET_BITS = 46;

  private final Input input;
  private final long firstId;
  private final Choices choices;
  private @Nullable Layout layout;
  private long size;
  private boolean isRaw;

  /** A pipe, held open between the look at its head and its one reading. */
  private @Nullable OpenText waiting;

  EdgeFile(Input input, int index, Choices choices) {
    this.input = input;
    this.firstId = (long) index << OFFSET_BITS;
    this.choices = choices;
  }

  private synchronized Layout layout() {
    if (layout == null) {
      try {
        OpenText text = OpenText.of(input, choices.encoding);
        waiting = input.isPipe() ? text : null;
        try {
          layout = new LayoutGuess(input, text.head(), choices).layout();
        } finally {
          if (waiting == null) {
            text.close();
          }
        }
        size = input.size();
        isRaw = text.isRaw;
      } catch (IOException failure) {
        throw unreadable(failure);
      }
    }
    return layout;
  }

  OptionalLong statedVertices() {
    return layout().vertices();
  }

  String note() {
    return layout().note();
  }

  int parts() {
    layout();
    return isRaw ? (int) Math.max(1, (size + PART_BYTES - 1) / PART_BYTES) : 1;
  }

  void read(int part, ArcSink sink) throws IOException {
    Layout lines = layout();
    long start = Math.max(lines.dataStart(), (long) part * PART_BYTES);
    long end = isRaw ? (part + 1L) * PART_BYTES : Long.MAX_VALUE;
    LineParser parser = new LineParser(lines, sink, firstId);
    try {
      if (isRaw) {
        try (InputStream in = input.open()) {
          parser.read(in, start, end, at -> (at - start) / (double) Math.min(PART_BYTES, size + 1));
        }
      } else {
        try (OpenText text = reopen()) {
          parser.read(
              text.stream, start, end, at -> size == 0 ? 0 : text.rawPosition(at) / (double) size);
        }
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

  private synchronized OpenText reopen() throws IOException {
    OpenText text = waiting == null ? OpenText.of(input, choices.encoding) : waiting;
    waiting = null;
    return text;
  }

  private long linesBefore(long offset, byte lineEnd) throws IOException {
    long lines = 0;
    byte[] block = new byte[OpenText.HEAD_BYTES];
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
    String cause = "cannot be read: " + failure.getMessage();
    if (failure instanceof EOFException || failure instanceof ZipException) {
      cause = "the archive is truncated or damaged; fetch or pack it again";
    } else if (failure instanceof CharacterCodingException) {
      cause = "this is not valid text in its encoding; give --encoding, or save the file as UTF-8";
    }
    return input.error(cause);
  }
}
