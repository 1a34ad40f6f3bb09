package dev.arcbreak.stream.source;

import dev.arcbreak.io.text.Quotes;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Splits a line into fields, as ranges of the line's own bytes, from which quotes are removed. */
final class Fields {
  /** As a separator: any run of spaces and tabs. */
  static final byte BLANKS = ' ';

  private final byte separator;
  private final boolean quotesAll;
  private byte[] bytes = new byte[0];
  private int[] bounds = new int[16];
  private int count;

  Fields(byte separator, boolean quotesAll) {
    this.quotesAll = quotesAll;
    this.separator = separator;
  }

  static boolean isBlank(byte b) {
    return b == ' ' || (b >= '\t' && b <= '\f') || b == 0x1A;
  }

  /**
   * A remark begins with #, % or, between blanks, //. In a table it has a space next, or one cell.
   */
  static boolean isRemark(byte[] line, int start, int end, byte separator) {
    if (line[start] != '#' && line[start] != '%') {
      return separator == BLANKS
          && end - start > 2
          && line[start] == '/'
          && line[start + 1] == '/'
          && line[start + 2] == ' ';
    } else if (separator == BLANKS || start + 1 == end || line[start + 1] == ' ') {
      return true;
    }
    int at = start;
    while (at < end && line[at] != separator) {
      at++;
    }
    return at == end;
  }

  int count() {
    return count;
  }

  int start(int field) {
    return bounds[2 * field];
  }

  int end(int field) {
    return bounds[2 * field + 1];
  }

  boolean isEmpty(int field) {
    return field >= count || start(field) == end(field);
  }

  /** Splits, leaving out empty fields at the end. */
  void split(byte[] line, int start, int end) throws BadLine {
    bytes = line;
    count = 0;
    for (int at = skipBlanks(start, end); at < end; at = skipBlanks(at, end)) {
      at = separator == BLANKS ? word(at, end) : cell(at, end);
    }
    while (count > 0 && isEmpty(count - 1)) {
      count--;
    }
  }

  private int skipBlanks(int start, int end) {
    int at = start;
    while (at < end && isBlank(bytes[at]) && (separator == BLANKS || bytes[at] != separator)) {
      at++;
    }
    return at;
  }

  /** Between blanks, quotes count only round a name that needs them, unless all names have them. */
  private int word(int start, int end) {
    int at = wordEnd(start, end);
    if (bytes[start] == '"' && start + 1 < end) {
      int close = at;
      while (close < end && (bytes[close - 1] != '"' || close == start + 1)) {
        close = wordEnd(skipBlanks(close, end), end);
      }
      boolean needed =
          close > at
              || quotesAll
              || Quotes.areNeeded(
                  new String(
                      bytes, start + 1, Math.max(0, at - start - 2), StandardCharsets.UTF_8));
      if (needed && close > start + 1 && bytes[close - 1] == '"') {
        add(start + 1, close - 1);
        return close;
      }
    }
    add(start, at);
    return at;
  }

  private int wordEnd(int start, int end) {
    int at = start;
    while (at < end && (bytes[at] > ' ' || !isBlank(bytes[at]))) {
      at++;
    }
    return at;
  }

  private int cell(int start, int end) throws BadLine {
    int at = start;
    int written = start;
    if (bytes[start] == '"') {
      for (at++; at >= end || bytes[at] != '"' || (at + 1 < end && bytes[at + 1] == '"'); at++) {
        if (at >= end) {
          throw new BadLine(
              "a quote is not closed on its line; a stream's cells hold no line breaks");
        }
        at += bytes[at] == '"' ? 1 : 0;
        bytes[written++] = bytes[at];
      }
      at = skipBlanks(at + 1, end);
      if (at < end && bytes[at] != separator) {
        throw new BadLine(
            "text follows a quote; quote the whole cell and double the quotes inside");
      }
      add(start, written);
      return at + 1;
    }
    while (at < end && bytes[at] != separator) {
      at++;
    }
    addTrimmed(start, at);
    return at + 1;
  }

  private void addTrimmed(int start, int end) {
    int first = start;
    int last = end;
    while (last > first && (isBlank(bytes[last - 1]) || isNoBreakSpace(last - 2, first, last))) {
      last -= bytes[last - 1] < 0 ? 2 : 1;
    }
    while (first < last && (isBlank(bytes[first]) || isNoBreakSpace(first, first, last))) {
      first += bytes[first] < 0 ? 2 : 1;
    }
    add(first, last);
  }

  private boolean isNoBreakSpace(int at, int start, int end) {
    return at >= start && at + 1 < end && bytes[at] == (byte) 0xC2 && bytes[at + 1] == (byte) 0xA0;
  }

  private void add(int start, int end) {
    if (2 * count == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * count] = start;
    bounds[2 * count++ + 1] = end;
  }
}
