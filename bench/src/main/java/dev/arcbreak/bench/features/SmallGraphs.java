package dev.arcbreak.bench.features;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Result;
import dev.arcbreak.generate.Generator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Solves random weighted graphs of four arcs a vertex, from the caller's objects and back. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class SmallGraphs {
  private static final int GRAPHS = 32;

  /** An arc as a caller has it. */
  public record Link(String from, String to, int weight) {}

  @Param({"20", "50", "100", "200", "500", "1000", "5000"})
  public int vertices;

  @Param({"0", "1"})
  public int effort;

  private final List<List<Link>> graphs = new ArrayList<>();
  private int turn;

  @Setup
  public void draw() {
    Generator generator = Generator.uniform(vertices, 4);
    for (int seed = 0; seed < GRAPHS; seed++) {
      List<Link> links = new ArrayList<>();
      Random weights = new Random(seed);
      generator.stream(
          seed, (from, to) -> links.add(new Link("v" + from, "v" + to, 1 + weights.nextInt(100))));
      graphs.add(links);
    }
  }

  @Benchmark
  public Result<String, Link> solve() {
    turn = (turn + 1) % GRAPHS;
    return Arcbreak.solver()
        .effort(effort)
        .solve(graphs.get(turn), Link::from, Link::to, Link::weight);
  }
}
