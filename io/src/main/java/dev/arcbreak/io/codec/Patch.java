package dev.arcbreak.io.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** Replacements of byte ranges in a text, which leave all else exactly as it was. */
public final class Patch {
  private record Change(long start, long end, Supplier<String> text) {}

  public final Edit edit;
  private final byte[] original;
  private final List<Change> changes = new ArrayList<>();

  public Patch(Collector again, Edit edit) throws IOException {
    this.edit = edit;
    try (Text text = again.reopen()) {
      original = text.readAllBytes();
    }
  }

  private Patch(Patch other) {
    edit = other.edit;
    original = other.original;
  }

  /** Starts other changes of the same text, with which to make a changed copy of a part. */
  public Patch draft() {
    return new Patch(this);
  }

  /** A range of the original, as far as that goes. */
  public String slice(long start, long end) {
    return new String(original, (int) start, (int) (Math.min(end, original.length) - start), UTF_8);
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
    replaceLater(start, end, () -> text);
  }

  /** The same for a text that depends on the rest of the file. */
  void replaceLater(long start, long end, Supplier<String> text) {
    changes.add(new Change(start, end, text));
  }

  public void insert(long at, String text) {
    replace(at, at, text);
  }

  /** Removes a range with the blanks before it, so that no empty line is left. */
  public void remove(long start, long end) {
    replace(blanksBefore(start), end, "");
  }

  /** Where the blanks and line ends that lead up to an offset begin. */
  public long blanksBefore(long offset) {
    int at = (int) offset;
    while (at > 0 && original[at - 1] >= 0 && original[at - 1] <= ' ') {
      at--;
    }
    return at;
  }

  /** Those blanks and line ends, with which to set something new off as what follows them. */
  public String gapBefore(long offset) {
    return slice(blanksBefore(offset), offset);
  }

  /** A range with its changes, all of which must lie in it. */
  public String result(long start, long end) {
    StringBuilder text = new StringBuilder();
    changes.sort(Comparator.comparingLong(Change::start).thenComparingLong(Change::end));
    long copied = start;
    for (Change change : changes) {
      text.append(slice(copied, Math.max(copied, change.start))).append(change.text.get());
      copied = Math.max(copied, change.end);
    }
    return text.append(slice(copied, end)).toString();
  }

  public void writeTo(Writer out) throws IOException {
    out.write(result(0, original.length));
  }
}
