package dev.arcbreak.bench.solve;

import dev.arcbreak.bench.frame.Table;
import java.util.List;

/** One row of the table of targets. */
record Verdict(String run, String target, String measured, int inputs, boolean met) {
  /** Prints the measurements behind this verdict. */
  Verdict shown(Table measurements) {
    print(run, measurements);
    return this;
  }

  static void print(String heading, Table table) {
    if (!table.isEmpty()) {
      System.out.println("### " + heading + "\n");
      table.print();
    }
  }

  /** Notes a miss, and returns the cell for a table. */
  static String judge(boolean met, String name, List<String> misses) {
    if (!met) {
      misses.add(name);
    }
    return Table.verdict(met);
  }

  /** Such as {@code 18 of 20; missed on a, b}. */
  static String tally(int inputs, List<String> misses) {
    String count = (inputs - misses.size()) + " of " + inputs;
    return misses.isEmpty() ? count : count + "; missed on " + String.join(", ", misses);
  }

  /** A ratio as a signed percentage: 1.02 is {@code +2.00%}. */
  static String excess(double ratio) {
    return Table.format("%+.2f%%", 100 * (ratio - 1));
  }
}
