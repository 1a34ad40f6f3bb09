package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.frame.Run;
import dev.arcbreak.stream.frame.Settings;

/** An estimator's settings; zero leaves one to the limits on passes and memory. */
final class Choices {
  final int colours;
  final int samples;
  final double rate;
  final boolean cut;
  final Goal goal;
  private final Settings<?> all;

  Choices(Settings<?> all) {
    this.all = all;
    colours = all.count("colours");
    samples = all.count("samples");
    rate = all.decimal("rate", 0);
    cut = all.count("cut") > 0;
    goal = new Goal(all.decimal("epsilon", Goal.NONE.epsilon()));
  }

  /** The count of this name, if the caller has set it. */
  int or(String name, int otherwise) {
    return all.count(name) > 0 ? all.count(name) : otherwise;
  }

  /** The colours chosen, or else those needed for the goal. */
  int coloursFor(int needed) {
    return goal.settle("colours", colours, needed, Colouring.MOST);
  }

  /** The colours for an algorithm that takes one pass for each and one more. */
  int coloursWithin(Run run, int usual, int most) {
    int passes = run.options().passes().orElse(usual + 1);
    return or("colours", Math.max(2, Math.min(most, passes - 1)));
  }
}
