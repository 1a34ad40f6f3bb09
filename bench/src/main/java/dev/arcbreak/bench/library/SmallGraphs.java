package dev.arcbreak.bench.library;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Result;
import dev.arcbreak.generate.Generator;
import java.util.ArrayList;
import java.util.List;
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

/** Solves graphs of 50 vertices and 150 arcs in turn, from the caller's objects and back. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class SmallGraphs {
  private static final int GRAPHS = 32;

  /** An arc as a caller has it. */
  public record Link(String from, String to) {}

  /** The per cent of arcs against a hidden order; at 50 there is no order to find. */
  @Param({"10", "50"})
  public int back;

  @Param({"0", "1"})
  public int effort;

  private final List<List<Link>> graphs = new ArrayList<>();
  private int turn;

  @Setup
  public void draw() {
    Generator generator = Generator.hiddenOrder(50, 150, back / 100.0, false);
    for (int seed = 0; seed < GRAPHS; seed++) {
      List<Link> links = new ArrayList<>();
      generator.stream(seed, (from, to) -> links.add(new Link("v" + from, "v" + to)));
      graphs.add(links);
    }
  }

  @Benchmark
  public Result<String, Link> solve() {
    turn = (turn + 1) % GRAPHS;
    return Arcbreak.solver().effort(effort).solve(graphs.get(turn), Link::from, Link::to);
  }
}
