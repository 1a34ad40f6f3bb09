package dev.arcbreak.bench.frame;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A benchmark of named parts, among which {@code --rows} chooses. */
public abstract class Topic extends Benchmark {
  /** Measures, and prints a table or draws a plot. */
  public interface Part {
    void run() throws IOException, InterruptedException;
  }

  private final Map<String, Part> parts = new LinkedHashMap<>();

  @Option(
      names = {"--rows", "--parts"},
      split = ",",
      paramLabel = "ROW",
      description = "Some of the rows below; all by default.")
  private List<String> rows = new ArrayList<>();

  protected final void add(String name, Part part) {
    parts.put(name, part);
  }

  @Spec
  final void listRowsInHelp(CommandSpec spec) {
    spec.usageMessage().footer("%nRows: " + String.join(", ", parts.keySet()));
  }

  @Override
  protected final void run() throws IOException, InterruptedException {
    rows.replaceAll(row -> row.toLowerCase(Locale.ROOT));
    if (!parts.keySet().containsAll(rows)) {
      throw new IOException("the rows are " + String.join(", ", parts.keySet()));
    }
    for (String row : rows.isEmpty() ? parts.keySet() : rows) {
      Objects.requireNonNull(parts.get(row)).run();
    }
  }
}
