package dev.arcbreak.bench.solve;

import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The default solver on graphs that are made for the run. */
record Generated(Runs runs, Topic bench) {
  private interface Part {
    String lines(int index, int size);
  }

  private record Shape(String name, List<Integer> sizes, Part part) {}

  private static final List<Shape> SHAPES =
      List.of(
          // Five vertices, each with an arc to the next two.
          new Shape("tiny", List.of(10), (i, n) -> i / 2 + " " + (i / 2 + 1 + i % 2) % 5),
          new Shape("ring", List.of(125_000, 500_000), (i, n) -> i + " " + (i + 1) % n),
          new Shape(
              "two-way-chain",
              List.of(125_000, 500_000),
              (i, n) -> i == 0 ? "" : (i - 1) + " " + i + "\n" + i + " " + (i - 1)),
          new Shape(
              "hub-on-triangles",
              List.of(25_000, 100_000),
              (i, n) -> "hub a" + i + "\na" + i + " b" + i + "\nb" + i + " hub"));

  private List<Object> solve(Path file) {
    return runs.cells(each -> runs.unweighted(each, file));
  }

  void longCycles() {
    Table table = runs.table("kind", "vertices");
    for (int size : List.of(40_000, 400_000)) {
      for (String kind : List.of("torus", "ring", "genome", "eddies")) {
        if (bench.selected(kind + "-" + size)) {
          table.row(kind, size, solve(Job.generated(kind + " --vertices " + size)));
        }
      }
    }
    table.print("Long cycles");
  }

  /** Text files of ten arcs a vertex. */
  void scale(double[] millions, String heap) throws IOException {
    Table table = runs.table("degrees", "arcs", "flags");
    UnaryOperator<Job> sized = job -> heap.isEmpty() ? job : job.javaOpts("-Xmx" + heap);
    for (double size : millions) {
      for (String kind : Stream.of("uniform", "skewed").filter(bench::selected).toList()) {
        long arcs = Math.round(size * 1e6);
        String recipe =
            "hidden-order --back 0.1 --seed 1 --vertices " + arcs / 10 + " --arcs " + arcs;
        Path file = Job.generated(kind.equals("skewed") ? recipe + " --skewed" : recipe);
        table.row(
            kind,
            arcs,
            "`--effort 0`",
            runs.cells(each -> runs.run(sized.apply(each), "solve", file, "--effort", 0)));
        table.row(
            kind, arcs, "none", runs.cells(each -> runs.run(sized.apply(each), "solve", file)));
        Files.delete(file);
      }
    }
    table.print("A tenth of the arcs against a hidden order");
  }

  /** Start-up time, and growth on shapes that ruin a recursive or quadratic solver. */
  void shapes() throws IOException {
    Table table = runs.table("shape", "size");
    for (Shape shape : SHAPES.stream().filter(each -> bench.selected(each.name)).toList()) {
      for (int size : shape.sizes) {
        List<String> lines =
            IntStream.range(0, size).mapToObj(i -> shape.part.lines(i, size)).toList();
        Path file = Files.write(Project.scratch(shape.name + "-" + size + ".txt"), lines);
        table.row(shape.name, size, solve(file));
      }
    }
    table.print("Extreme shapes");
  }
}
