package dev.arcbreak.bench.streaming;

import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.stream.PassProgress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Listens to a run, and records how many million arcs a second each pass read. */
public final class PassRates implements Consumer<PassProgress> {
  private static final double TARGET = 15;

  private final List<Double> rates = new ArrayList<>();
  private int pass;
  private long began;

  public static Table table() {
    return new Table("run", "million arcs a second, pass by pass", "at least 15");
  }

  @Override
  public void accept(PassProgress progress) {
    if (progress.pass() != pass) {
      pass = progress.pass();
      began = System.nanoTime();
    } else if (progress.fraction() == 1) {
      rates.add(progress.arcs() * 1e3 / (System.nanoTime() - began));
    }
  }

  public void addTo(Table table, String run) {
    String all =
        rates.stream().map(rate -> Table.format("%.0f", rate)).collect(Collectors.joining(", "));
    table.row(run, all, Table.verdict(Collections.min(rates) >= TARGET));
  }
}
