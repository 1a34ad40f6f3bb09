package dev.arcbreak.io.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replacements of byte ranges in a text, which leave all else exactly as it was. */
public final class Patch {
  private record Change(int start, int end, String text) {}

  private final byte[] original;
  private final List<Change> changes = new ArrayList<>();

  public Patch(Collector again) throws IOException {
    try (Text text = Text.open(again.text.source(), again.options.encoding())) {
      original = text.readAllBytes();
    }
  }

  private Patch(byte[] original) {
    this.original = original;
  }

  /** Starts other changes of the same text, with which to make a changed copy of a part. */
  public Patch draft() {
    return new Patch(original);
  }

  public int length() {
    return original.length;
  }

  public String slice(long start, long end) {
    return new String(original, (int) start, (int) (end - start), UTF_8);
  }

  /** The first place of an ASCII character from an offset on, or the end. */
  public long indexOf(char wanted, long from) {
    int at = (int) from;
    while (at < original.length && original[at] != wanted) {
      at++;
    }
    return at;
  }

  /** Ranges must not overlap; insertions at one place appear in the order given. */
  public void replace(long start, long end, String text) {
    changes.add(new Change((int) start, (int) end, text));
  }

  public void insert(long at, String text) {
    replace(at, at, text);
  }

  /** Removes a range with the blanks before it, so that no empty line is left. */
  public void remove(long start, long end) {
    replace(blanksBefore(start), end, "");
  }

  /** Replaces a range by any number of copies, each set off as the range was. */
  public void replace(long start, long end, List<String> copies, String separator) {
    if (copies.isEmpty()) {
      remove(start, end);
    } else {
      String gap = slice(blanksBefore(start), start);
      replace(start, end, String.join(separator + gap, copies));
    }
  }

  /** Where the blanks and line ends that lead up to an offset begin. */
  public long blanksBefore(long offset) {
    int at = (int) offset;
    while (at > 0 && original[at - 1] >= 0 && original[at - 1] <= ' ') {
      at--;
    }
    return at;
  }

  /** A range with its changes, all of which must lie in it. */
  public String result(long start, long end) {
    StringBuilder text = new StringBuilder();
    int copied = (int) start;
    for (Change change : inOrder()) {
      text.append(slice(copied, Math.max(copied, change.start))).append(change.text);
      copied = Math.max(copied, change.end);
    }
    return text.append(slice(copied, end)).toString();
  }

  public void writeTo(Writer out) throws IOException {
    int copied = 0;
    for (Change change : inOrder()) {
      out.append(slice(copied, Math.max(copied, change.start))).append(change.text);
      copied = Math.max(copied, change.end);
    }
    out.append(slice(copied, original.length));
  }

  private List<Change> inOrder() {
    changes.sort(Comparator.comparingInt(Change::start).thenComparingInt(Change::end));
    return changes;
  }
}
