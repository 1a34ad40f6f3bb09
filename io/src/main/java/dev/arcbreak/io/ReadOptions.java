package dev.arcbreak.io;

import dev.arcbreak.io.codec.Settings;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** How to read a graph file. Immutable; whatever is not set is detected. */
public final class ReadOptions {
  private @Nullable Format format;
  private boolean unweighted;
  private @Nullable String from;
  private @Nullable String to;
  private @Nullable String weight;
  private @Nullable Charset encoding;
  private char delimiter;
  private char decimalMark;
  private @Nullable Boolean header;

  private ReadOptions() {}

  /** Returns the options that detect everything. */
  public static ReadOptions defaults() {
    return new ReadOptions();
  }

  private ReadOptions copy() {
    ReadOptions next = new ReadOptions();
    next.format = format;
    next.unweighted = unweighted;
    next.from = from;
    next.to = to;
    next.weight = weight;
    next.encoding = encoding;
    next.delimiter = delimiter;
    next.decimalMark = decimalMark;
    next.header = header;
    return next;
  }

  /** Sets the format; null detects it from the extension and the content. */
  public ReadOptions format(@Nullable Format format) {
    ReadOptions next = copy();
    next.format = format;
    return next;
  }

  public @Nullable Format format() {
    return format;
  }

  /** Makes every arc weigh 1; the file's weights are then neither used nor checked. */
  public ReadOptions unweighted(boolean unweighted) {
    ReadOptions next = copy();
    next.unweighted = unweighted;
    return next;
  }

  public boolean unweighted() {
    return unweighted;
  }

  /** Names the columns or attributes to use; a column may also be given by its number from 1. */
  public ReadOptions fields(@Nullable String from, @Nullable String to, @Nullable String weight) {
    ReadOptions next = copy();
    next.from = from;
    next.to = to;
    next.weight = weight;
    return next;
  }

  public @Nullable String from() {
    return from;
  }

  public @Nullable String to() {
    return to;
  }

  public @Nullable String weight() {
    return weight;
  }

  /** Sets the encoding of a file without a byte-order mark. */
  public ReadOptions encoding(@Nullable Charset encoding) {
    ReadOptions next = copy();
    next.encoding = encoding;
    return next;
  }

  public @Nullable Charset encoding() {
    return encoding;
  }

  /** Sets the character between a table's cells; 0 detects it. */
  public ReadOptions delimiter(char delimiter) {
    if (delimiter > 127 || "\"\r\n".indexOf(delimiter) >= 0) {
      throw new IllegalArgumentException("a delimiter is ASCII, and no quote or line ending");
    }
    ReadOptions next = copy();
    next.delimiter = delimiter;
    return next;
  }

  public char delimiter() {
    return delimiter;
  }

  /** Sets the decimal mark to a point or a comma; 0 detects it. */
  public ReadOptions decimalMark(char decimalMark) {
    if (decimalMark != 0 && decimalMark != '.' && decimalMark != ',') {
      throw new IllegalArgumentException(
          "the decimal mark is a point or a comma, not " + decimalMark);
    }
    ReadOptions next = copy();
    next.decimalMark = decimalMark;
    return next;
  }

  public char decimalMark() {
    return decimalMark;
  }

  /** Says whether a table or edge list begins with a row of column names. */
  public ReadOptions header(@Nullable Boolean header) {
    ReadOptions next = copy();
    next.header = header;
    return next;
  }

  public @Nullable Boolean header() {
    return header;
  }

  Settings settings() {
    return new Settings(
        format != null, unweighted, from, to, weight, encoding, delimiter, decimalMark, header);
  }
}
