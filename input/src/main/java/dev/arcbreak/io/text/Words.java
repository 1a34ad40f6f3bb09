package dev.arcbreak.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The first lines of a text, split at blanks, for telling what kind of file it is. */
public final class Words {
  static final int LINES = 200;
  private static final Pattern DICTIONARY_WEIGHT =
      Pattern.compile("['\"]weight['\"]: *(?:np\\.\\w+\\()?([^,})]+)");

  private Words() {}

  /** The weight in NetworkX's {@code {'weight': 2}}, or null. */
  public static @Nullable String dictionaryWeight(String dictionary) {
    Matcher weight = DICTIONARY_WEIGHT.matcher(dictionary);
    return weight.find() ? weight.group(1).strip() : null;
  }

  /** Tells whether a line is neither blank nor a comment. */
  public static boolean isData(String line) {
    String content = line.strip();
    return !content.isEmpty() && content.charAt(0) != '#' && content.charAt(0) != '%';
  }

  /** The first lines that are neither blank nor comments. */
  public static List<String> dataLines(Text text) {
    List<String> lines = new ArrayList<>();
    for (String line : text.headLines()) {
      if (isData(line)) {
        lines.add(line);
      }
      if (lines.size() == LINES) {
        break;
      }
    }
    return lines;
  }

  public static boolean isQuoted(String text) {
    return text.startsWith("\"") && text.indexOf('"', 1) == text.length() - 1;
  }

  public static List<List<String>> split(List<String> lines) {
    List<List<String>> rows = new ArrayList<>();
    for (String line : lines) {
      rows.add(split(line));
    }
    return rows;
  }

  public static List<String> split(String line) {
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
