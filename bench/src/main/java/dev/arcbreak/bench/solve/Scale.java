package dev.arcbreak.bench.solve;

import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.solve.Runs.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Text files of ten arcs a vertex, with a tenth of the arcs against a hidden order. */
record Scale(Runs runs, Benchmark bench, String heap) {
  private static final double MILLION = 1e6;

  void print(List<Double> millions) throws IOException, InterruptedException {
    Sheet sheet =
        new Sheet(
            runs,
            "A tenth of the arcs against a hidden order",
            List.of("degrees", "arcs", "flags"));
    for (double size : millions) {
      for (String kind : List.of("uniform", "skewed")) {
        if (bench.selected(kind)) {
          long arcs = Math.round(size * MILLION);
          Path file = generate(kind, arcs);
          Call call = new Call("solve", file, List.of(), heap.isEmpty() ? "" : "-Xmx" + heap);
          sheet.row(call.with("--effort", 0), List.of(kind, arcs, "`--effort 0`"));
          sheet.row(call, List.of(kind, arcs, "none"));
          Files.delete(file);
        }
      }
    }
    sheet.print();
  }

  private static Path generate(String kind, long arcs) throws IOException, InterruptedException {
    Path file = Project.scratch(kind + "-" + arcs + ".txt");
    Job.arcbreak("generate", "hidden-order", "--vertices", arcs / 10, "--arcs", arcs)
        .with("--back", "0.1", "--seed", 1, "-o", file)
        .with(kind.equals("skewed") ? List.of("--skewed") : List.of())
        .run()
        .orThrow()
        .close();
    return file;
  }
}
