package dev.arcbreak.rank.text;

import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import java.util.List;
import java.util.stream.Stream;

/** The lines of a file that people type, or that a spreadsheet saves from one column. */
public final class TypedLines {
  private static final int LINES_TO_JUDGE = 50;

  private TypedLines() {}

  /** The first lines that have content. */
  public static List<String> first(Text text) {
    Stream<String> lines = text.headLines().stream().map(line -> content(withoutCellMarks(line)));
    return lines.filter(line -> !line.isEmpty()).limit(LINES_TO_JUDGE).toList();
  }

  /** A line without its comment. */
  public static String content(String line) {
    return line.startsWith("#") || line.startsWith("%")
        ? ""
        : Words.trim(Words.withoutRemark(line));
  }

  /** A spreadsheet pads the lines with separators, and may quote them. */
  public static String withoutCellMarks(String line) {
    int end = line.length();
    while (end > 0 && ",; \t".indexOf(line.charAt(end - 1)) >= 0) {
      end--;
    }
    String text = Words.trim(line.substring(0, end));
    boolean ballot =
        Words.isQuoted(text) && (text.contains(":") || BallotText.ranksSomething(text, false));
    return ballot ? Words.trim(text.substring(1, text.length() - 1)) : text;
  }
}
