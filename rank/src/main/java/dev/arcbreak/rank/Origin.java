package dev.arcbreak.rank;

/** Where a file tells of a game, and what it says beside who won. */
public final class Origin {
  private final long line;
  private final String score;
  private final String date;

  Origin(long line, String score, String date) {
    this.line = line;
    this.score = score;
    this.date = date;
  }

  /** Returns the line, from 1. */
  public long line() {
    return line;
  }

  /** Returns the score with the winner's first, such as {@code 2-1}; empty if there is none. */
  public String score() {
    return score;
  }

  /** Returns the date as the file spells it; empty if there is none. */
  public String date() {
    return date;
  }

  @Override
  public String toString() {
    return (score.isEmpty() ? "" : score + ", ")
        + (date.isEmpty() ? "" : date + ", ")
        + "line "
        + line;
  }
}
