package dev.arcbreak.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.source.InputException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;

/** Lines, rows and words as people type them, reduced to what they say. */
public final class Words {
  static final int LINES = 200;

  private Words() {}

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
    return split(line, " \t");
  }

  /** The trimmed parts of a text between any of these signs, but for empty ones. */
  public static List<String> split(String text, String signs) {
    List<String> parts = new ArrayList<>();
    for (var each = new StringTokenizer(text, signs); each.hasMoreTokens(); ) {
      parts.add(trim(each.nextToken()));
    }
    parts.removeIf(String::isEmpty);
    return parts;
  }

  /** Drops a terminal's colours, and any kind of blank or DOS's end mark at both ends. */
  public static String trim(String typed) {
    String text = typed.indexOf('\033') < 0 ? typed : typed.replaceAll("\\e\\[[\\d;]*+[mK]", "");
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (end > start && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || c == '\ufeff';
  }

  public static Set<String> setOf(String spaced) {
    return Set.of(spaced.split(" ", -1));
  }

  /** The error for a cell or a name, which the message quotes first. */
  public static IllegalArgumentException fault(String text, String cause) {
    return new IllegalArgumentException(InputException.quote(text) + " " + cause);
  }

  /**
   * Returns a line without its remark, which a {@code #} between blanks and outside quotes begins.
   */
  public static String withoutRemark(String line) {
    boolean quoted = false;
    for (int at = 0; at < line.length() - 1; at++) {
      quoted ^= line.charAt(at) == '"';
      boolean apart =
          isPadding(line.charAt(at)) && (at + 2 == line.length() || isPadding(line.charAt(at + 2)));
      if (line.charAt(at + 1) == '#' && apart && !quoted) {
        return line.substring(0, at);
      }
    }
    return line;
  }

  public static boolean isAscii(String text) {
    return text.getBytes(UTF_8).length == text.length();
  }

  /** Composes accents, and turns no-break spaces into spaces. ASCII need not load the tables. */
  public static String plain(String name) {
    return isAscii(name)
        ? name
        : Normalizer.normalize(name, Normalizer.Form.NFC).replace('\u00a0', ' ');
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
