package dev.arcbreak.io.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replacements of byte ranges in a text, which leave all else exactly as it was. */
public final class Patch {
  private record Change(long start, long end, Consumer<StringBuilder> writer) {}

  private static final Pattern TRAILER = Pattern.compile("(?:\\s*+;)?[ \\t]*+");

  public final Edit edit;
  private final List<Change> changes = new ArrayList<>();

  /** A character for each byte. */
  private final String original;

  public Patch(Text file, Edit edit) throws IOException {
    this.edit = edit;
    try (Text text = file.reopen()) {
      original = new String(text.readAllBytes(), ISO_8859_1);
    }
  }

  /** Starts other changes of the same text, with which to make a changed copy of a part. */
  public Patch(Patch other) {
    edit = other.edit;
    original = other.original;
  }

  /** A range of the original, as far as that goes. */
  public String slice(long start, long end) {
    String bytes = original.substring((int) start, (int) Math.min(end, original.length()));
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  /** A matcher of the original from an offset on. */
  public Matcher matcher(Pattern pattern, long offset) {
    return pattern.matcher(original).region((int) offset, original.length());
  }

  /** The offset after what matches at this one, if anything does. */
  public long skip(Pattern pattern, long offset) {
    Matcher matcher = matcher(pattern, offset);
    return matcher.lookingAt() ? matcher.end() : offset;
  }

  /** Insertions at one place appear in the order given. A range within a replaced one is void. */
  public void replace(long start, long end, String text) {
    change(start, end, copy -> copy.append(text));
  }

  /** The same for a text that is made only when the copy has come this far. */
  public void change(long start, long end, Consumer<StringBuilder> writer) {
    changes.add(new Change(start, end, writer));
  }

  public void insert(long at, String text) {
    replace(at, at, text);
  }

  /** Removes a statement or element with any semicolon after it, and leaves no empty line. */
  public void remove(long start, long end) {
    long after = skip(TRAILER, end);
    boolean endsLine = "\r\n".contains(slice(after, after + 1));
    boolean isApart = endsLine || slice(start - 1, start).matches("[\\s;>{]");
    replace(endsLine ? blanksBefore(start) : start, after, isApart ? "" : " ");
  }

  /** Where the blanks and line ends that lead up to an offset begin. */
  public long blanksBefore(long offset) {
    int at = (int) offset;
    while (at > 0 && original.charAt(at - 1) <= ' ') {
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
    StringBuilder copy = new StringBuilder();
    changes.sort(Comparator.comparingLong(Change::start).thenComparingLong(Change::end));
    long copied = start;
    for (Change change : changes) {
      if (change.end > copied || change.start == change.end) {
        change.writer.accept(copy.append(slice(copied, Math.max(copied, change.start))));
        copied = Math.max(copied, change.end);
      }
    }
    return copy.append(slice(copied, end)).toString();
  }

  public String result() {
    return result(0, original.length());
  }
}
