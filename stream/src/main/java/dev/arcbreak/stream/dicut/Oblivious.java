package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.StreamException;
import dev.arcbreak.stream.frame.Both;
import dev.arcbreak.stream.frame.Census;
import dev.arcbreak.stream.frame.CensusPass;
import dev.arcbreak.stream.frame.Run;
import dev.arcbreak.stream.util.KeyTable;
import java.util.function.LongToDoubleFunction;

/** Oblivious rounding: a vertex's share depends on nothing but its own weights out and in. */
final class Oblivious {
  private static final int STEPS = 101;
  private static final int AMPLE_SAMPLES = 20_000;
  private static final int LEAST_SAMPLES = 16;
  private static final String PROMISE = "at least 0.484 of the optimum";

  /** With no limit set, a table of the vertices may take one byte in so many of the heap. */
  private static final int HEAP_SHARE = 3;

  private Oblivious() {}

  /** A staircase from 0, at a bias of -0.48, to 1, at 0.48. */
  static double share(double out, double in) {
    if (out + in == 0) {
      return 0.5;
    }
    double step = Math.floor(STEPS * (37 * out - 13 * in) / (24 * (out + in)));
    return step < 0 ? 0 : step >= STEPS ? 1 : (step + 0.5) / STEPS;
  }

  static Dicut estimate(Run run, Choices choices) {
    if (choices.cut) {
      if (choices.samples > 0) {
        throw new StreamException(
            "sampled oblivious gives only a number; leave out --samples to get a cut");
      }
      run.plan(2, "leave out --cut and give --passes 1, for shuffled arcs");
      return dense(run, run.pass(new CensusPass(true, run.wordLimit())), true);
    }
    int samples =
        choices.samples > 0
            ? choices.samples
            : run.largestFitting(LEAST_SAMPLES, AMPLE_SAMPLES, Oblivious::words);
    boolean shuffled = run.options().passes().orElse(2) == 1;
    run.plan(shuffled ? 1 : 2, "give --passes 1 if the arcs are shuffled");
    if (shuffled || choices.samples > 0) {
      run.requireUnitWeights(Results.WEIGHT_TAKERS);
      run.require(words(samples));
      return shuffled
          ? overShuffled(run, samples)
          : sampled(run, run.pass(new ArcSample.Draw(run, samples)));
    }
    return denseIfItFits(run, samples);
  }

  /** The first pass serves both forms, since only its end tells whether the vertices fit. */
  private static Dicut denseIfItFits(Run run, int samples) {
    run.require(words(samples));
    long heapWords = Runtime.getRuntime().maxMemory() / HEAP_SHARE / Long.BYTES;
    long limit = run.hasMemoryLimit() ? run.wordLimit() : heapWords;
    long room = limit - ArcSample.words(samples) - ScorePass.words(false);
    var state = run.pass(new Both<>(new CensusPass(false, room), new ArcSample.Draw(run, samples)));
    Census census = state.first();
    run.hold((census.isComplete() ? census.words() : room) + state.second().words());
    if (census.isComplete()) {
      return dense(run, census, false);
    } else if (run.isWeighted()) {
      // The sample grows with the limit, so the advice leaves room for the largest.
      long enough =
          census.wordsWith(count -> ArcSample.words(AMPLE_SAMPLES) + ScorePass.words(false));
      throw new StreamException(
          "oblivious takes weights only with a table of the vertices; --memory "
              + Run.sizeOf(enough)
              + " would do, or use --algorithm sketch");
    }
    return sampled(run, state.second());
  }

  private static long words(int samples) {
    return ArcSample.words(samples)
        + KeyTable.words(2L * samples, 2)
        + 4L * samples
        + ShuffleCheck.WORDS;
  }

  private static Dicut dense(Run run, Census census, boolean cut) {
    VertexTable table = new VertexTable(run, census, 0, cut);
    if (table.isEmpty()) {
      return Results.empty(run, cut);
    }
    table.placeByDegrees(Oblivious::share);
    return table.scoredResult(PROMISE);
  }

  private static Dicut sampled(Run run, ArcSample drawn) {
    if (drawn.size() == 0) {
      return Results.empty(run, false);
    }
    ArcSample sample = drawn.sorted();
    sample.truncate(sample.size());
    run.hold(words(sample.size()));
    KeyTable ends = new KeyTable(0);
    for (int arc = 0; arc < sample.size(); arc++) {
      ends.add(sample.from(arc));
      ends.add(sample.to(arc));
    }
    long[] degrees = run.pass(new EndDegreePass(ends));
    LongToDoubleFunction shareOf =
        key ->
            share((double) degrees[2 * ends.find(key)], (double) degrees[2 * ends.find(key) + 1]);
    Mean mean = new Mean();
    for (int arc = 0; arc < sample.size(); arc++) {
      mean.add(
          shareOf.applyAsDouble(sample.from(arc)) * (1 - shareOf.applyAsDouble(sample.to(arc))));
    }
    return result(run, mean, sample.size(), promiseOfSample(run, sample.size()));
  }

  private static Dicut overShuffled(Run run, int samples) {
    FirstArcsPass.State state = run.pass(new FirstArcsPass(samples));
    int size = state.arcs().size();
    if (size == 0) {
      return Results.empty(run, false);
    }
    run.hold(words(size));
    Mean mean = new Mean();
    for (int arc = 0; arc < size; arc++) {
      mean.add(state.shareOf(state.arcs().from(arc)) * (1 - state.shareOf(state.arcs().to(arc))));
    }
    String promise = promiseOfSample(run, size);
    return result(
        run, mean, size, size == run.arcs() ? promise : state.order().guarantee(run, promise));
  }

  private static String promiseOfSample(Run run, int size) {
    return Results.closeness(run, size) + " a value that is " + PROMISE;
  }

  private static Dicut result(Run run, Mean mean, int size, String guarantee) {
    run.note("samples", size);
    return Results.sampled(run, mean.value(), mean.standardErrorAmong(run.arcs()), guarantee);
  }
}
