package dev.arcbreak.rank.contests;

import java.io.IOException;

/** One way in which a table lays out rankings, fitted to a table's columns. */
interface Shape {
  /** Reads all rows, and tells the sheet's findings what was taken. */
  void read(Poll poll) throws IOException;
}
