package dev.arcbreak.bench.frame;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The headline graphs, as {@code bench/graphs.tsv} lists them. */
public final class Manifest {
  private Manifest() {}

  public static Path file() {
    return Project.file("bench/graphs.tsv");
  }

  /** The graphs of one set: {@code unweighted}, {@code weighted} or {@code vertices}. */
  public static List<Tsv.Row> set(String name) throws IOException {
    return Tsv.read(file()).stream().filter(row -> row.text("set").equals(name)).toList();
  }
}
