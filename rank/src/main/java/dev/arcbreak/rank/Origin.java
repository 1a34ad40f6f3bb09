package dev.arcbreak.rank;

/**
 * Where a file tells of a game, and what it says beside who won.
 *
 * @param line from 1
 * @param score with the winner's first, such as {@code 2-1}; empty if there is none
 * @param date as the file spells it; empty if there is none
 */
public record Origin(long line, String score, String date) {
  @Override
  public String toString() {
    return (score.isEmpty() ? "" : score + ", ")
        + (date.isEmpty() ? "" : date + ", ")
        + "line "
        + line;
  }
}
