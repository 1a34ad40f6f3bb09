package dev.arcbreak.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A typed line such as {@code a -> New York -> c: 2 # why}, split at the arrows outside quotes.
 *
 * @param parts what stands round the arrows, trimmed; one more than there are arrows
 * @param remark from its {@code #} on, or empty
 */
public record ArrowLine(List<String> parts, List<String> arrows, String remark) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"[^\"]*+\"|(?<=\\h)(?<remark>#(?:\\h|$))"
              + "|(?<arrow><?[-=]{1,3}>|<-{1,3}|[\u2190\u2192\u2194\u21d2\u27f6]|(?<=\\h)--(?=\\h))");
  private static final Pattern NO_NUMBER = Pattern.compile("(?i)[+-]?(nan|inf|infinity)");

  public static ArrowLine of(String line) {
    List<String> parts = new ArrayList<>();
    List<String> arrows = new ArrayList<>();
    int start = 0;
    int end = line.length();
    Matcher token = TOKEN.matcher(line);
    while (end == line.length() && token.find()) {
      if (token.group("remark") != null) {
        end = token.start();
      } else if (token.group("arrow") != null) {
        parts.add(line.substring(start, token.start()).strip());
        arrows.add(token.group());
        start = token.end();
      }
    }
    String last = line.substring(start, end).strip();
    boolean closed = last.endsWith(";") || last.endsWith(",");
    parts.add(closed ? last.substring(0, last.length() - 1).strip() : last);
    return new ArrowLine(parts, arrows, line.substring(end));
  }

  /** Tells whether most lines have an arrow, and not just in a later cell of a table. */
  public static boolean areMost(List<String> lines) {
    int lead = 0;
    for (String line : lines) {
      lead += holdsArrow(line) && of(line).beginsWithArc() ? 1 : -1;
    }
    return lead >= 0 && !lines.isEmpty();
  }

  public static boolean holdsArrow(String text) {
    // Nearly all texts that come here have none, and need no closer look.
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '-' || c == '>' || c >= '\u2190') {
        return !of(" " + text + " ").arrows().isEmpty();
      }
    }
    return false;
  }

  private boolean beginsWithArc() {
    String first = parts.get(0);
    return !arrows.isEmpty()
        && !first.isEmpty()
        && !parts.get(1).isEmpty()
        && (Words.isQuoted(first) || first.chars().noneMatch(c -> ",;|\t{\"".indexOf(c) >= 0));
  }

  /** Tells whether a name before an arrow ends as {@code Step 1} does. */
  public boolean hasNumberedName() {
    return parts.subList(0, arrows.size()).stream().anyMatch(part -> numberAt(part) > 0);
  }

  /** Where a last word begins that is meant as a number, perhaps in brackets; else -1. */
  public static int numberAt(String part) {
    int at = Math.max(part.lastIndexOf(' '), part.lastIndexOf('\t')) + 1;
    String word = withoutBrackets(part.substring(at));
    return at > 0 && (Decimals.isNumber(word) || NO_NUMBER.matcher(word).matches()) ? at : -1;
  }

  public static String withoutBrackets(String word) {
    boolean enclosed =
        (word.startsWith("(") && word.endsWith(")"))
            || (word.startsWith("[") && word.endsWith("]"));
    return enclosed ? word.substring(1, word.length() - 1) : word;
  }
}
