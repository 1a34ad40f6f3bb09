package dev.arcbreak.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A typed line such as {@code a -> New York -> c: 2 # why}, split at the arrows outside quotes.
 *
 * @param parts what stands round the arrows, trimmed; one more than there are arrows
 * @param remark from its {@code #} on, or empty
 */
public record ArrowLine(List<String> parts, List<String> arrows, String remark) {
  private static final String TOKENS =
      "\"[^\"]*+\"|(?<=\\h)(?<remark>#(?:\\h|$))"
          + "|(?<arrow>%s<?[-=]{1,3}>|<-{1,3}|[\u2190\u2192\u2194\u21d2\u27f6\u27f9\u2794\u279c\u27a1]|(?<=\\h)--(?=\\h))";
  private static final Pattern TOKEN = Pattern.compile(TOKENS.replace("%s", ""));
  private static final Pattern LABELLED_TOKEN =
      Pattern.compile(
          TOKENS.replace(
              "%s",
              "(?<=\\h)(?:-{1,2}[\\w.]{1,40}+|-- [\\w.]{1,40}+ )-{1,2}>|-{1,2}\\[[^]]{0,80}+]-{1,2}>|-->\\|[^|]{0,80}+\\||"));
  private static final Pattern SEPARATOR = Pattern.compile("\"[^\"]*+\"|[,;]");
  private static final Pattern NO_NUMBER = Pattern.compile("(?i)[+-]?(nan|inf|infinity)");

  public static ArrowLine of(String line) {
    return of(line, true);
  }

  /** Without {@code labelled}, the word in {@code a -calls-> b} belongs to the name before it. */
  public static ArrowLine of(String line, boolean labelled) {
    List<String> parts = new ArrayList<>();
    List<String> arrows = new ArrayList<>();
    int start = 0;
    int end = line.length();
    Matcher token = (labelled ? LABELLED_TOKEN : TOKEN).matcher(line);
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

  /** Returns the parts that stand before an arrow. */
  public List<String> earlier() {
    return parts.subList(0, arrows.size());
  }

  public List<String> later() {
    return parts.subList(1, parts.size());
  }

  public String last() {
    return parts.get(arrows.size());
  }

  /** Splits {@code a -> b, b -> c} and <code>{a -> b; b -> c}</code> into their statements. */
  public List<ArrowLine> statements() {
    if (arrows.size() < 2) {
      return List.of(this);
    }
    List<String> rest = new ArrayList<>(parts);
    String last = rest.get(arrows.size());
    if (rest.get(0).startsWith("{") && !rest.get(0).contains("}") && last.endsWith("}")) {
      rest.set(0, rest.get(0).substring(1).strip());
      rest.set(arrows.size(), last.substring(0, last.length() - 1).strip());
    }
    List<ArrowLine> statements = new ArrayList<>();
    for (int arrow = 0; arrow < arrows.size(); arrow++) {
      String head = rest.get(arrow + 1);
      if (arrow + 1 < arrows.size()) {
        List<MatchResult> marks =
            SEPARATOR.matcher(head).results().filter(mark -> mark.group().length() == 1).toList();
        if (marks.size() != 1 || head.startsWith("{") || head.startsWith("[")) {
          return List.of(this);
        }
        rest.set(arrow + 1, head.substring(marks.get(0).end()).strip());
        head = head.substring(0, marks.get(0).start()).strip();
      }
      statements.add(
          new ArrowLine(List.of(rest.get(arrow), head), List.of(arrows.get(arrow)), remark));
    }
    return statements;
  }

  /** Tells whether most lines have an arrow, and not just in a later cell of a table. */
  public static boolean areMost(List<String> lines) {
    int lead = 0;
    for (String line : lines) {
      lead += holdsArrow(line) && of(line).statements().get(0).beginsWithArc() ? 1 : -1;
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
    return earlier().stream().anyMatch(part -> numberAt(part) > 0);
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
