package dev.arcbreak.io;

import dev.arcbreak.io.text.Text;
import java.util.ArrayList;
import java.util.List;

/** The first lines of a text, split at blanks, for telling what kind of file it is. */
final class Words {
  private static final int LINES = 200;

  private Words() {}

  /** The first lines that are neither blank nor comments. */
  static List<String> dataLines(Text text) {
    List<String> lines = new ArrayList<>();
    for (String line : text.headLines()) {
      String content = line.strip();
      if (!content.isEmpty() && content.charAt(0) != '#' && content.charAt(0) != '%') {
        lines.add(line);
      }
      if (lines.size() == LINES) {
        break;
      }
    }
    return lines;
  }

  /** Tells whether these lines are all that the text has. */
  static boolean areAll(Text text, List<String> lines) {
    return lines.size() < LINES && text.isAllInHead();
  }

  static List<List<String>> split(List<String> lines) {
    List<List<String>> rows = new ArrayList<>();
    for (String line : lines) {
      rows.add(split(line));
    }
    return rows;
  }

  static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    for (int start = 0, end = 0; end <= line.length(); end++) {
      if (end == line.length() || line.charAt(end) == ' ' || line.charAt(end) == '\t') {
        if (end > start) {
          words.add(line.substring(start, end));
        }
        start = end + 1;
      }
    }
    return words;
  }
}
