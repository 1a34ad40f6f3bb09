package dev.arcbreak.rank.text;

import dev.arcbreak.io.text.Text;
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
    int mark = line.startsWith("#") || line.startsWith("%") ? 0 : line.indexOf(" # ");
    boolean quoted = mark > 0 && line.chars().limit(mark).filter(c -> c == '"').count() % 2 == 1;
    return mark < 0 || quoted ? line : Words.trim(line.substring(0, mark));
  }

  /** A spreadsheet pads the lines with separators, and may quote them. */
  public static String withoutCellMarks(String line) {
    int end = line.length();
    while (end > 0 && ",; \t".indexOf(line.charAt(end - 1)) >= 0) {
      end--;
    }
    String text = Words.trim(line.substring(0, end));
    boolean quoted = text.startsWith("\"") && text.indexOf('"', 1) == text.length() - 1;
    boolean ballot = quoted && (text.contains(":") || BallotText.ranksSomething(text, false));
    return ballot ? Words.trim(text.substring(1, text.length() - 1)) : text;
  }
}
