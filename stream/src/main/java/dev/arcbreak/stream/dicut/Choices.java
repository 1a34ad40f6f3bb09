package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.frame.Run;
import java.util.function.Consumer;

/** An estimator's settings; zero leaves one to the limits on passes and memory. */
final class Choices {
  int colours;
  int maxDegree;
  int samples;
  int fanOut;
  int rows;
  double rate;
  boolean cut;
  Goal goal = Goal.NONE;

  /** Returns a changed copy. */
  Choices with(Consumer<Choices> change) {
    Choices next = new Choices();
    next.colours = colours;
    next.maxDegree = maxDegree;
    next.samples = samples;
    next.fanOut = fanOut;
    next.rows = rows;
    next.rate = rate;
    next.cut = cut;
    next.goal = goal;
    change.accept(next);
    return next;
  }

  int coloursOr(int otherwise) {
    return colours > 0 ? colours : otherwise;
  }

  /** The colours chosen, or else those needed for the goal. */
  int coloursFor(int needed) {
    return goal.settle("colours", colours, needed, Colouring.MOST);
  }

  int maxDegreeOr(int otherwise) {
    return maxDegree > 0 ? maxDegree : otherwise;
  }

  /** The colours for an algorithm that takes one pass for each and one more. */
  int coloursWithin(Run run, int usual, int most) {
    int passes = run.options().passes().orElse(usual + 1);
    return coloursOr(Math.max(2, Math.min(most, passes - 1)));
  }
}
