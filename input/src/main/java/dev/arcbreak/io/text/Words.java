package dev.arcbreak.io.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The first lines and rows of a text, for telling what kind of file it is. */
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

  /** Tells whether a line is none of blank, a comment, Markdown's fence and YAML's first line. */
  public static boolean isData(String line) {
    String content = line.strip();
    boolean fence = content.startsWith("```") && content.indexOf(' ') < 0;
    return !content.isEmpty()
        && "#%".indexOf(content.charAt(0)) < 0
        && !fence
        && !content.equals("---");
  }

  /** The first lines that are neither blank nor comments. */
  public static List<String> dataLines(Text text) {
    return text.headLines().stream().filter(Words::isData).limit(LINES).toList();
  }

  /** Returns a typed list, trimmed, without the mark that ends or continues it. */
  public static String unclosed(String text) {
    String list = text.strip();
    boolean closed = list.endsWith(";") || list.endsWith(",") || list.endsWith("\\");
    return closed ? list.substring(0, list.length() - 1).strip() : list;
  }

  public static boolean isQuoted(String text) {
    return text.startsWith("\"") && text.indexOf('"', 1) == text.length() - 1;
  }

  public static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    for (var each = new StringTokenizer(line, " \t"); each.hasMoreTokens(); ) {
      words.add(each.nextToken());
    }
    return words;
  }

  /** Returns a row without the empty cells at its end. */
  public static List<String> trimmed(List<String> row) {
    int end = row.size();
    while (end > 0 && row.get(end - 1).isEmpty()) {
      end--;
    }
    return row.subList(0, end);
  }

  /** Counts a row's cells that are not empty. */
  public static int filled(List<String> row) {
    return row.size() - Collections.frequency(row, "");
  }
}
