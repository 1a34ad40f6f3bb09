package dev.arcbreak.io.text;

import dev.arcbreak.io.source.InputException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;

/** The comments among a list's rows. One that begins with a name may as well be an arc. */
public final class Comments {
  /** So many first words are remembered. */
  public static final int MOST_KEPT = 10_000;

  private final Map<String, Long> firstWords = new LinkedHashMap<>();

  /** Starts with none. */
  public Comments() {}

  /** Takes a line between blanks that is no row. */
  public void take(Lines lines) throws InputException {
    String first = lines.count() < 2 || lines.isData() ? "" : lines.field(0);
    if (first.length() > 1) {
      // Where every name begins with the mark, the second does too.
      if (lines.count() < 4
          && lines.field(1).length() > 1
          && lines.field(1).charAt(0) == first.charAt(0)
          && Character.isLetter(first.charAt(1))) {
        throw lines.error(doubt(first));
      }
      add(first, lines.number());
    }
  }

  synchronized void add(String firstWord, long line) {
    if (firstWords.size() < MOST_KEPT) {
      firstWords.putIfAbsent(firstWord, line);
    }
  }

  /** Adds those of one part of the file, whose lines are not numbered as the file's. */
  public void addAll(Comments part) {
    part.firstWords.keySet().forEach(word -> add(word, 0));
  }

  /** Fails if a comment begins with what is a name elsewhere. */
  public synchronized void check(Predicate<String> isName, Text text) throws InputException {
    for (Map.Entry<String, Long> comment : firstWords.entrySet()) {
      if (isName.test(comment.getKey())) {
        throw text.error(comment.getValue(), doubt(comment.getKey()));
      }
    }
  }

  private static String doubt(String word) {
    return "a line that begins with "
        + InputException.quote(word)
        + " may be a comment or an arc; put quotes round that if it is a name, and else remove the line";
  }
}
