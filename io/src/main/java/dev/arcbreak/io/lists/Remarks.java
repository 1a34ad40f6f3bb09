package dev.arcbreak.io.lists;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Lines;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;

/** The comments of a list of arcs: those that name a vertex without arcs, and those in doubt. */
public final class Remarks {
  private static final String LONE = "# lone vertex: ";
  private static final int MOST_KEPT = 10_000;

  private final Collector into;
  private final Map<String, Long> firstWords = new LinkedHashMap<>();

  Remarks(Collector into) {
    this.into = into;
  }

  /** Takes a line that is no row, and tells whether a copy should keep it. */
  boolean take(Lines lines) throws InputException {
    if (lines.count() < 2 || lines.isData()) {
      return true;
    }
    String first = lines.field(0);
    if (lines.count() > 3 && lines.line().startsWith(LONE)) {
      into.names.intern(lines.line().substring(LONE.length()));
      return false;
    } else if (first.length() > 1 && firstWords.size() < MOST_KEPT) {
      // Where every name begins with the mark, the second does too.
      if (lines.count() < 4
          && lines.field(1).length() > 1
          && lines.field(1).charAt(0) == first.charAt(0)
          && Character.isLetter(first.charAt(1))) {
        throw unclear(first, lines.number(), into);
      }
      firstWords.putIfAbsent(first, lines.number());
    }
    return true;
  }

  void check() throws InputException {
    check(firstWords, into);
  }

  /** Fails if a comment begins with what is a name elsewhere, since it may then be an arc. */
  public static void check(Map<String, Long> firstWords, Collector into) throws InputException {
    for (Map.Entry<String, Long> comment : firstWords.entrySet()) {
      if (into.names.contains(comment.getKey())) {
        throw unclear(comment.getKey(), comment.getValue(), into);
      }
    }
  }

  private static InputException unclear(String word, long line, Collector into) {
    return into.ask(
        line,
        "this may be a comment or an arc; put quotes round "
            + InputException.quote(word)
            + " if it is a name, and else remove the line");
  }

  /**
   * Ends a list with the vertices that no arc names. Other programs take the lines for comments.
   */
  static void writeLone(Edit edit, Writer out) throws IOException {
    for (int vertex : edit.isolated()) {
      String name = edit.names.get(vertex);
      if (name.isBlank() || name.chars().anyMatch(c -> c < ' ')) {
        throw edit.cannotHold("the name " + InputException.quote(name));
      }
      out.append(LONE).append(name).append('\n');
    }
  }
}
