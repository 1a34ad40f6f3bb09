package dev.arcbreak.io.text;

import java.util.regex.Pattern;

/** What people and programs write below their data. */
public final class Footers {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)((grand|row|col|column|sub)[ _]?)?(totals?|totaal|totale|sum|summe|gesamt):?");
  private static final Pattern SENTENCE =
      Pattern.compile(
          "(?i)(found |total:? )?\\d++ (rows?|records?|edges?|arcs?|links?|dependencies|results?|items?)\\b.*"
              + "|(total|count|rows|source|notes?|last updated?): .*"
              + "|(generated|exported|printed) (on|at|by|from|with|\\d).*|(-+ )?end of (report|file|data|list)\\b.*");

  private Footers() {}

  /** Tells whether a cell labels a row or column of sums. */
  public static boolean isTotal(String cell) {
    return TOTAL.matcher(cell).matches();
  }

  /** Tells whether a footer that begins so sums or counts the rows. */
  public static boolean isTally(String cell) {
    return isTotal(cell) || cell.matches("(?i)(\\d|found|total|count|rows).*");
  }

  /** Tells whether a last row may only end the list, as {@code Total 3} or a contest's 0 0 does. */
  public static boolean mayClose(String tail, String head) {
    String row = tail + " " + head;
    return row.equals("0 0") || row.equals("-1 -1") || isTotal(tail) || isSentence(row);
  }

  /** Tells whether a line only counts the rows, or says where they come from. */
  public static boolean isSentence(String line) {
    return line.indexOf(' ') > 0 && SENTENCE.matcher(line.strip()).matches();
  }
}
