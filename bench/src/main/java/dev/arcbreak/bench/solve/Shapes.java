package dev.arcbreak.bench.solve;

import static dev.arcbreak.bench.solve.Verdict.judge;
import static dev.arcbreak.bench.solve.Verdict.tally;

import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Stats;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.solve.Runs.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Start-up time, and growth on shapes that ruin a recursive or quadratic solver. */
record Shapes(Runs runs, Benchmark bench) {
  private static final int TINY_RUNS = 5;

  /** Four times the size may take this many times as long; a quadratic method would take 16. */
  private static final double NEAR_LINEAR = 6;

  private interface Part {
    String lines(int index, int size);
  }

  private record Shape(String name, int size, Part part, IntUnaryOperator optimum) {}

  private static final List<Shape> SHAPES =
      List.of(
          new Shape("ring", 500_000, (i, n) -> i + " " + (i + 1) % n, n -> 1),
          new Shape(
              "two-way-chain",
              500_000,
              (i, n) -> i == 0 ? "" : (i - 1) + " " + i + "\n" + i + " " + (i - 1),
              n -> n - 1),
          new Shape(
              "hub-on-triangles",
              100_000,
              (i, n) -> "hub a" + i + "\na" + i + " b" + i + "\nb" + i + " hub",
              n -> n));

  Verdict tiny() throws IOException, InterruptedException {
    List<Double> seconds = new ArrayList<>();
    for (int run = 0; run < TINY_RUNS && bench.selected("tiny"); run++) {
      // Five vertices, each with an arc to the next two.
      Path file = write("tiny" + run, 10, (i, n) -> i / 2 + " " + (i / 2 + 1 + i % 2) % 5);
      seconds.add(runs.unweighted(file).seconds());
    }
    double median = Stats.median(seconds);
    String measured = Table.format("%.2f s, median of %d", median, TINY_RUNS);
    return new Verdict(
        "A 10-arc file", "0.4 s", measured, seconds.size() / TINY_RUNS, median <= 0.4);
  }

  Verdict scaling() throws IOException, InterruptedException {
    Table table = new Table("shape", "size", "cut", "s", "s at a quarter", "ratio", "verdict");
    List<String> misses = new ArrayList<>();
    List<Shape> shapes = SHAPES.stream().filter(shape -> bench.selected(shape.name())).toList();
    for (Shape shape : shapes) {
      Run quarter = runs.unweighted(write(shape.name(), shape.size() / 4, shape.part()));
      Run whole = runs.unweighted(write(shape.name(), shape.size(), shape.part()));
      double ratio = whole.seconds() / quarter.seconds();
      boolean met = ratio <= NEAR_LINEAR && whole.cut() == shape.optimum().applyAsInt(shape.size());
      table.row(
          shape.name(),
          shape.size(),
          whole.cut(),
          whole.seconds(),
          quarter.seconds(),
          ratio,
          judge(met, shape.name(), misses));
    }
    return new Verdict(
            "A ring, a two-way chain, a hub on triangles",
            "The optimum on the default stack, in at most 6 times the time of a quarter the size",
            tally(shapes.size(), misses),
            shapes.size(),
            misses.isEmpty())
        .shown(table);
  }

  private static Path write(String name, int size, Part part) throws IOException {
    List<String> lines = IntStream.range(0, size).mapToObj(i -> part.lines(i, size)).toList();
    return Files.write(Project.scratch(name + "-" + size + ".txt"), lines);
  }
}
