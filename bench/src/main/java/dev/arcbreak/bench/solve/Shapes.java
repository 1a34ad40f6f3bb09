package dev.arcbreak.bench.solve;

import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.solve.Runs.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Start-up time, and growth on shapes that ruin a recursive or quadratic solver. */
record Shapes(Runs runs, Benchmark bench) {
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

  void longCycles() throws IOException, InterruptedException {
    Sheet sheet = new Sheet(runs, "Long cycles", List.of("kind", "vertices"));
    for (int size : List.of(40_000, 400_000)) {
      for (String kind : List.of("torus", "ring", "genome", "eddies")) {
        if (bench.selected(kind + "-" + size)) {
          Path file = Project.scratch(kind + "-" + size + "-long.txt");
          Job.arcbreak("generate", kind, "--vertices", size, "-o", file).run().orThrow();
          sheet.row(Call.unweighted(file), List.of(kind, size));
        }
      }
    }
    sheet.print();
  }

  void print() throws IOException, InterruptedException {
    Sheet sheet = new Sheet(runs, "Extreme shapes", List.of("shape", "size"));
    for (Shape shape : SHAPES.stream().filter(each -> bench.selected(each.name)).toList()) {
      for (int size : shape.sizes) {
        List<String> lines =
            IntStream.range(0, size).mapToObj(i -> shape.part.lines(i, size)).toList();
        Path file = Files.write(Project.scratch(shape.name + "-" + size + ".txt"), lines);
        sheet.row(Call.unweighted(file), List.of(shape.name, size));
      }
    }
    sheet.print();
  }
}
