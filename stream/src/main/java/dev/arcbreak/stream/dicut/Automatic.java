package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.frame.Both;
import dev.arcbreak.stream.frame.Census;
import dev.arcbreak.stream.frame.CensusPass;
import dev.arcbreak.stream.frame.Run;
import java.util.Optional;

/**
 * Runs the rule with the best guarantee that fits the limits, and with it every other that the same
 * passes can score. Only the end of a pass tells whether a table of the vertices fits, so each step
 * leaves the passes that the next smaller one needs.
 */
final class Automatic {
  private static final int FEWEST_LOCAL_PASSES = 3;

  /** While it is open whether the table fits, the sketch gets one word in so many. */
  private static final int SKETCH_SHARE = 4;

  private Automatic() {}

  static Dicut estimate(Run run, Choices choices) {
    boolean needsColours = choices.colours > 0 || !choices.goal.isMetBy(Oblivious.RATIO);
    if (needsColours || run.allowsPasses(FEWEST_LOCAL_PASSES)) {
      Optional<Dicut> local = Local.besideTheOthers(run, choices, needsColours);
      if (local.isPresent()) {
        return local.get();
      }
    }
    if (!choices.goal.isMetBy(Bias.RATIO)) {
      run.plan(run.passes() + 2, "raise --epsilon to 0.056, which one pass gives");
    } else if (choices.cut) {
      run.plan(run.passes() + 2, "leave out --cut");
    } else if (!run.allowsPasses(2)) {
      return inOnePass(run, choices);
    }
    return Oblivious.orSimpler(run, choices);
  }

  private static Dicut inOnePass(Run run, Choices choices) {
    if (!run.hasMemoryLimit() || choices.goal.isSet()) {
      return Bias.estimate(run, choices);
    }
    run.plan(1, "");
    int rows =
        run.largestFitting(
            BiasSketch.LEAST_ROWS, BiasSketch.AMPLE_ROWS, d -> SKETCH_SHARE * BiasSketch.words(d));
    run.hold(BiasSketch.words(rows));
    BiasSketch sketch = new BiasSketch(rows, run.salt("bias"));
    long room = run.wordLimit() - BiasSketch.words(rows);
    var state = run.pass(new Both<>(new CensusPass(false, room), sketch));
    Census census = state.first();
    run.hold(BiasSketch.words(rows) + (census.isComplete() ? census.words() : room));
    return census.isComplete() ? Bias.of(run, census, choices) : sketch.result(run, state.second());
  }
}
