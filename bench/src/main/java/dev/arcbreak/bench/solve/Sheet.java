package dev.arcbreak.bench.solve;

import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.solve.Runs.Call;
import dev.arcbreak.bench.solve.Runs.Launcher;
import dev.arcbreak.bench.solve.Runs.Run;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** A table whose rows end with what each launcher made of one call. */
final class Sheet {
  private static final int MOST_DECIMALS = 2;

  private final Runs runs;
  private final String heading;
  private final Table table;

  Sheet(Runs runs, String heading, List<String> firstColumns) {
    this.runs = runs;
    this.heading = heading;
    List<String> columns = new ArrayList<>(firstColumns);
    for (Launcher launcher : runs.launchers()) {
      columns.addAll(List.of(launcher.name(), "no cut is below", "seconds", "MB"));
    }
    this.table = new Table(columns);
  }

  void row(Call call, List<?> firstCells) throws IOException, InterruptedException {
    List<Object> cells = new ArrayList<>(firstCells);
    for (Launcher launcher : runs.launchers()) {
      try {
        Run run = runs.run(launcher, call);
        cells.add(brief(run.weight(), RoundingMode.UP));
        cells.add(brief(run.bound(), RoundingMode.DOWN));
        cells.addAll(List.of(run.seconds(), run.megabytes()));
      } catch (IOException failure) {
        if (launcher.equals(Launcher.OURS)) {
          throw failure;
        }
        // Another version may lack the command or the format.
        System.err.println("bench: " + failure.getMessage());
        cells.addAll(List.of("failed", "", "", ""));
      }
    }
    table.row(cells.toArray());
  }

  static BigDecimal brief(BigDecimal weight, RoundingMode mode) {
    return weight.scale() > MOST_DECIMALS ? weight.setScale(MOST_DECIMALS, mode) : weight;
  }

  void print() {
    print(heading, table);
  }

  static void print(String heading, Table table) {
    if (!table.isEmpty()) {
      System.out.println("### " + heading + "\n");
      table.print();
    }
  }
}
