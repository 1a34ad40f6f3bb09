package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.StreamException;
import dev.arcbreak.stream.frame.ArcList;
import dev.arcbreak.stream.frame.Both;
import dev.arcbreak.stream.frame.Census;
import dev.arcbreak.stream.frame.CensusPass;
import dev.arcbreak.stream.frame.Run;
import dev.arcbreak.stream.util.KeyTable;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;

/** Oblivious rounding: a vertex's share depends on nothing but its own weights out and in. */
final class Oblivious {
  static final double RATIO = 0.484;
  static final String PROMISE = "at least 0.484 of the optimum";

  private static final int STEPS = 101;
  private static final int AMPLE_SAMPLES = 20_000;
  private static final int LEAST_SAMPLES = 16;

  /**
   * The most arcs that are drawn for a goal while the table may still fit and make them needless.
   */
  private static final int MOST_SPARE_SAMPLES = 1 << 21;

  /** With no limit set, a table of the vertices may take one byte in so many of the heap. */
  private static final int HEAP_SHARE = 3;

  private final Run run;
  private final Choices choices;

  /** Whether the bias may answer in the rule's place, where it does better or alone fits. */
  private final boolean takesBias;

  /** The arcs that the goal takes, if they are sampled. */
  private final double needed;

  private Oblivious(Run run, Choices choices, boolean takesBias) {
    this.run = run;
    this.choices = choices;
    this.takesBias = takesBias;
    this.needed = choices.goal.isSet() ? Results.samplesWithin(choices.goal.errorLeftBy(RATIO)) : 1;
  }

  /** A staircase from 0, at a bias of -0.48, to 1, at 0.48. */
  static double share(double out, double in) {
    return shareAt(step(out, in));
  }

  static byte step(double out, double in) {
    if (out + in == 0) {
      return STEPS / 2;
    }
    double step = Math.floor(STEPS * (37 * out - 13 * in) / (24 * (out + in)));
    return (byte) Math.max(-1, Math.min(STEPS, step));
  }

  static double shareAt(byte step) {
    return step < 0 ? 0 : step == STEPS ? 1 : (step + 0.5) / STEPS;
  }

  static Dicut estimate(Run run, Choices choices) {
    if (!choices.goal.isMetBy(RATIO)) {
      throw choices.goal.beyondOblivious("since oblivious stops at 0.484");
    }
    return new Oblivious(run, choices, false).estimate();
  }

  /** Takes at most two passes beyond those made. */
  static Dicut orSimpler(Run run, Choices choices) {
    return new Oblivious(run, choices, true).estimate();
  }

  private Dicut estimate() {
    if (choices.cut) {
      if (choices.samples > 0) {
        throw new StreamException(
            "sampled oblivious gives only a number; leave out --samples to get a cut");
      }
      run.plan(run.passes() + 2, "leave out --cut and give --passes 1, for shuffled arcs");
      return dense(run.pass(new CensusPass(true, run.wordLimit())));
    }
    boolean shuffled = run.options().passes().orElse(2) == 1;
    run.plan(run.passes() + (shuffled ? 1 : 2), "give --passes 1 if the arcs are shuffled");
    int ample = needed > MOST_SPARE_SAMPLES ? AMPLE_SAMPLES : Math.max(AMPLE_SAMPLES, (int) needed);
    int fitting = run.largestFitting(LEAST_SAMPLES, ample, Oblivious::words);
    if (!shuffled && choices.samples == 0) {
      return denseIfItFits(fitting, ample);
    }
    int least = choices.goal.settle("samples", choices.samples, needed, ArcSample.MOST);
    int samples = choices.samples > 0 ? least : Math.max(least, fitting);
    run.requireUnitWeights(Results.WEIGHT_TAKERS);
    run.require(words(samples));
    return shuffled ? overShuffled(samples) : sampled(run.pass(new ArcSample.Draw(run, samples)));
  }

  /** The first pass serves both forms, since only its end tells whether the vertices fit. */
  private Dicut denseIfItFits(int samples, int ample) {
    run.require(words(samples));
    long heapWords = Runtime.getRuntime().maxMemory() / HEAP_SHARE / Long.BYTES;
    long limit = run.hasMemoryLimit() ? run.wordLimit() : heapWords;
    long room = limit - ArcSample.words(samples) - ScorePass.words(false);
    var state = run.pass(new Both<>(new CensusPass(false, room), new ArcSample.Draw(run, samples)));
    Census census = state.first();
    run.hold((census.isComplete() ? census.words() : room) + state.second().words());
    if (census.isComplete()) {
      return dense(census);
    }
    // The sample grows with the limit, so the advice leaves room for the largest.
    long withTable = census.wordsWith(count -> ArcSample.words(ample) + ScorePass.words(false));
    if (run.isWeighted()) {
      if (takesBias && !choices.goal.isSet()) {
        return BiasSketch.estimate(run, choices);
      }
      throw new StreamException(
          "oblivious rounding takes weights only with a table of the vertices; --memory "
              + Run.sizeOf(withTable)
              + " would do, or use --algorithm sketch");
    } else if (samples < Math.min(needed, (double) run.arcs())) {
      long enough = needed > ample ? withTable : Math.min(withTable, words(ample));
      throw choices.goal.refusal("more memory; --memory " + Run.sizeOf(enough) + " would do");
    }
    return sampled(state.second());
  }

  private static long words(int samples) {
    return ArcSample.words(samples)
        + KeyTable.words(2L * samples, 2)
        + 4L * samples
        + ShuffleCheck.WORDS;
  }

  private Dicut dense(Census census) {
    VertexTable table = new VertexTable(run, census, 0, choices.cut);
    if (table.isEmpty()) {
      return Results.empty(run, choices.cut);
    }
    table.placeByDegrees(Oblivious::share);
    if (!takesBias || choices.cut) {
      return table.scoredResult(PROMISE);
    }
    double value = table.score(Colouring.SINGLE).value();
    run.note("obliviousValue", value);
    return table.result(Math.max(value, Bias.noteEstimates(run, table.bias)), PROMISE);
  }

  private Dicut sampled(ArcSample drawn) {
    if (drawn.size() == 0) {
      return Results.empty(run, false);
    }
    ArcSample sample = drawn.sorted();
    sample.truncate(sample.size());
    run.hold(words(sample.size()));
    KeyTable ends = run.pass(new EndDegreePass(sample));
    return result(
        sample.size(), arc -> valueOf(sample.from(arc), sample.to(arc), ends), promise -> promise);
  }

  private Dicut overShuffled(int samples) {
    FirstArcsPass.State state = run.pass(new FirstArcsPass(samples));
    ArcList arcs = state.arcs();
    if (arcs.size() == 0) {
      return Results.empty(run, false);
    }
    run.hold(words(arcs.size()));
    return result(
        arcs.size(),
        arc -> valueOf(arcs.from(arc), arcs.to(arc), state.ends()),
        promise -> arcs.size() == run.arcs() ? promise : state.order().guarantee(run, promise));
  }

  private static double valueOf(long from, long to, KeyTable ends) {
    int tail = ends.find(from);
    int head = ends.find(to);
    return share((double) ends.get(tail, Census.OUT), (double) ends.get(tail, Census.IN))
        * (1 - share((double) ends.get(head, Census.OUT), (double) ends.get(head, Census.IN)));
  }

  private Dicut result(int size, IntToDoubleFunction value, UnaryOperator<String> condition) {
    String promise = Results.closeness(run, size) + " a value that is " + PROMISE;
    return Results.ofArcs(run, size, value, condition.apply(promise));
  }
}
