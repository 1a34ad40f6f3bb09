package dev.arcbreak.io.text;

import dev.arcbreak.io.source.InputException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The comments among a list's rows. One that begins with a name may as well be an arc. */
public final class Comments {
  private static final int MOST_KEPT = 10_000;
  private static final String DOUBT =
      "a line that begins with {} may be a comment or an arc; put quotes round that if it is a name, and else remove the line";

  private final Map<String, Long> firstWords = new LinkedHashMap<>();
  private final Set<String> markedNames = new HashSet<>();

  /** Takes a line between blanks that is no row. */
  public void take(Lines lines) throws InputException {
    String first = lines.count() < 2 || lines.isData() ? "" : lines.field(0);
    if (first.length() > 1) {
      // Where every name begins with the mark, the second does too.
      if (lines.count() < 4
          && lines.field(1).length() > 1
          && lines.field(1).charAt(0) == first.charAt(0)
          && Character.isLetter(first.charAt(1))) {
        throw lines.error(DOUBT, first);
      }
      add(first, lines.number());
    }
  }

  synchronized void add(String firstWord, long line) {
    if (firstWords.size() < MOST_KEPT) {
      firstWords.putIfAbsent(firstWord, line);
    }
  }

  /** Takes a name from a reader that holds none, and keeps it if it begins as a comment does. */
  public synchronized void addName(String name) {
    if ((name.startsWith("#") || name.startsWith("%")) && markedNames.size() < MOST_KEPT) {
      markedNames.add(name);
    }
  }

  /** Adds the comments of one part of the file, and checks all against the names so far. */
  public synchronized void checkPart(Table part) throws InputException {
    part.comments().check(markedNames::contains, part.text());
    part.comments().firstWords.keySet().forEach(word -> add(word, 0));
    check(markedNames::contains, part.text());
  }

  /** Fails if a comment begins with what is a name elsewhere. */
  public synchronized void check(Predicate<String> isName, Text text) throws InputException {
    for (Map.Entry<String, Long> comment : firstWords.entrySet()) {
      if (isName.test(comment.getKey())) {
        throw text.error(comment.getValue(), DOUBT, comment.getKey());
      }
    }
  }
}
