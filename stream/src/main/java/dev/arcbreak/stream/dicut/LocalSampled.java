package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.StreamException;
import dev.arcbreak.stream.frame.Census;
import dev.arcbreak.stream.frame.Run;
import dev.arcbreak.stream.util.KeyTable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Theorem 1.3: samples root arcs, explores down the colours one pass each, following a few random
 * neighbours of every vertex, and then applies the rule on the way back up.
 */
final class LocalSampled {
  private static final int USUAL_COLOURS = 4;

  /** The vertices that a root needs grow geometrically with the colours. */
  private static final int AMPLE_COLOURS = 6;

  /** Eight megabytes, which bring the standard error well under 0.01. */
  private static final long AMPLE_WORDS = 1 << 20;

  /** The ratio needs every neighbour followed, which this does up to degree 4. */
  private static final int GOAL_FAN_OUT = 4;

  /** A root and its two ends, before any of them is explored. */
  private static final int WORDS_PER_ROOT = 12;

  /** Holds the first root that needs the vertex, and in the end its share. */
  private static final int NOTE = 0;

  private final Run run;
  private final Colouring colouring;
  private final Goal goal;

  /** The roots asked for, or 0 for as many as fit. */
  private final int wanted;

  private final int fanOut;
  private final long budget;
  private final Layer[] layers;
  private final long[][] cells;
  private boolean leftNeighboursOut;

  private LocalSampled(Run run, Choices choices) {
    this.run = run;
    this.goal = choices.goal;
    // Half of ε is lost to arcs within a colour, and half to sampling.
    double half = goal.epsilon() / 2;
    int colours =
        goal.isSet()
            ? choices.coloursFor(new Goal(half).colours())
            : choices.coloursWithin(run, USUAL_COLOURS, AMPLE_COLOURS);
    double needed = goal.isSet() ? Results.samplesWithin(goal.errorLeftBy(0.5 - half)) : 0;
    this.wanted = goal.settle("samples", choices.samples, needed, ArcSample.MOST);
    this.colouring = Colouring.of(run, colours);
    this.budget = wanted > 0 ? run.wordLimit() : Math.min(run.wordLimit(), AMPLE_WORDS);
    // A third neighbour halves the bias but costs half of the roots, which small budgets cannot
    // spare.
    int usualFanOut = goal.isSet() ? GOAL_FAN_OUT : budget >= AMPLE_WORDS / 2 ? 3 : 2;
    this.fanOut = choices.or("fan-out", usualFanOut);
    this.layers = new Layer[colouring.count()];
    this.cells = new long[colouring.count()][0];
    long salt = run.salt("neighbours");
    Arrays.setAll(layers, colour -> new Layer(new KeyTable(1), colouring, colour, fanOut, salt));
    run.note("fanOut", fanOut);
  }

  static Dicut estimate(Run run, Choices choices) {
    run.requireUnitWeights(Results.WEIGHT_TAKERS);
    return new LocalSampled(run, choices).estimate();
  }

  private Dicut estimate() {
    run.plan(
        colouring.count() + 1,
        goal.isSet() ? "raise --epsilon" : "use --algorithm sketch, which takes one");
    long fitting = (budget - layers.length * KeyTable.words(0, 1)) / WORDS_PER_ROOT;
    if (fitting < 1) {
      throw tooLittleMemory();
    }
    ArcSample roots =
        run.pass(new ArcSample.Draw(run, (int) Math.min(fitting, wanted > 0 ? wanted : fitting)))
            .sorted();
    if (roots.size() == 0) {
      return Results.empty(run, false);
    }
    for (int root = 0; root < roots.size(); root++) {
      track(roots.from(root), root);
      track(roots.to(root), root);
    }
    run.hold(roots.words() + Arrays.stream(layers).mapToLong(layer -> layer.rows().words()).sum());
    for (int colour = layers.length - 1; colour >= 0; colour--) {
      keepRootsThatFit(roots, colour);
      if (goal.isSet() && roots.size() < Math.min(wanted, run.arcs())) {
        throw tooLittleMemory();
      }
      cells[colour] = run.pass(layers[colour]);
      trackNeighbours(layers[colour], cells[colour]);
    }
    if (roots.size() < Math.min(wanted, run.arcs())) {
      run.warn(Run.format("the memory holds only %,d of the %,d samples", roots.size(), wanted));
    }
    return evaluate(roots);
  }

  private void track(long key, long root) {
    KeyTable rows = layers[colouring.of(key)].rows();
    int known = rows.size();
    int row = rows.add(key);
    rows.set(row, NOTE, row == known ? root : Math.min(root, rows.get(row, NOTE)));
  }

  private void trackNeighbours(Layer layer, long[] found) {
    for (int row = 0; row < layer.rows().size(); row++) {
      for (int direction = Census.OUT; direction <= Census.IN; direction++) {
        int side = layer.side(row, direction);
        long left = layer.lower(found, side);
        for (int i = layer.kept(found, side) - 1; i >= 0; i--) {
          track(layer.neighbour(found, side, i), layer.rows().get(row, NOTE));
          left -= layer.arcsTo(found, side, i);
        }
        if (left > 0 && goal.isSet()) {
          throw goal.refusal(
              "a --fan-out as large as the most arcs into or out of a vertex, which is over "
                  + fanOut
                  + " here; --algorithm auto gives the ratio at any degree");
        }
      }
    }
  }

  /** Drops the last roots, and whatever only they need, until the next pass is sure to fit. */
  private void keepRootsThatFit(ArcSample roots, int colour) {
    int count = Run.largestWithin(budget, 0, roots.size(), first -> words(first, colour));
    if (count == 0) {
      throw tooLittleMemory();
    }
    run.hold(words(count, colour));
    roots.truncate(count);
    for (Layer layer : layers) {
      long[] found = cells[layer.colour()];
      int kept = 0;
      for (int row = 0; row < found.length / layer.stride(); row++) {
        if (layer.rows().get(row, NOTE) < count) {
          System.arraycopy(
              found, row * layer.stride(), found, kept++ * layer.stride(), layer.stride());
        }
      }
      cells[layer.colour()] = Arrays.copyOf(found, kept * layer.stride());
      layer.rows().retainRows(row -> layer.rows().get(row, NOTE) < count);
    }
  }

  /** The words for so many roots once this colour's pass has found all the neighbours it can. */
  private long words(int roots, int colour) {
    long words = ArcSample.words(roots);
    for (Layer layer : layers) {
      long rows =
          IntStream.range(0, layer.rows().size())
              .filter(row -> layer.rows().get(row, NOTE) < roots)
              .count();
      words +=
          KeyTable.steadyWords(rows, 1) + (layer.colour() >= colour ? rows * layer.stride() : 0);
      words +=
          layer.colour() == colour && colour > 0 ? KeyTable.steadyWords(2L * fanOut * rows, 1) : 0;
    }
    return words;
  }

  private StreamException tooLittleMemory() {
    if (goal.isSet()) {
      return goal.refusal(
          Run.format(
              "%,d samples with %d colours, whose surroundings outgrow --memory; leave that out,"
                  + " or use --algorithm auto",
              wanted, colouring.count()));
    }
    double vertices = 2 * StrictMath.pow(1 + 2.0 * fanOut, layers.length - 1.0);
    double worstRoot = vertices * (8 + 4.0 * fanOut) + 64.0 * layers.length;
    return worstRoot <= AMPLE_WORDS
        ? run.tooLittleMemory((long) worstRoot)
        : new StreamException(
            "local-sampled cannot hold what one sample needs; lower --colours or --fan-out, or give"
                + " --samples and more --memory");
  }

  private Dicut evaluate(ArcSample roots) {
    for (Layer layer : layers) {
      long[] found = cells[layer.colour()];
      for (int row = 0; row < layer.rows().size(); row++) {
        int out = layer.side(row, Census.OUT);
        int in = layer.side(row, Census.IN);
        double pull =
            (double) layer.lower(found, out)
                - sumOfShares(layer, found, out)
                - sumOfShares(layer, found, in);
        double share =
            LocalRule.share(
                (double) layer.higher(found, out), (double) layer.higher(found, in), pull);
        layer.rows().set(row, NOTE, Double.doubleToRawLongBits(share));
      }
    }
    String guarantee =
        Results.closeness(run, roots.size())
            + " a value that some cut reaches; "
            + (!leftNeighboursOut
                ? "the sample met no more neighbours than the fan-out, so it follows local's rule,"
                    + " which reaches "
                    + Results.onAverage(colouring)
                : "no ratio, since the fan-out left neighbours out");
    return Results.ofArcs(
        run,
        roots.size(),
        root -> shareOf(roots.from(root)) * (1 - shareOf(roots.to(root))),
        guarantee);
  }

  /** Estimates the sum over all lower arcs of one direction from the neighbours kept. */
  private double sumOfShares(Layer layer, long[] found, int side) {
    double sum = 0;
    long arcs = 0;
    for (int i = layer.kept(found, side) - 1; i >= 0; i--) {
      sum += (double) layer.arcsTo(found, side, i) * shareOf(layer.neighbour(found, side, i));
      arcs += layer.arcsTo(found, side, i);
    }
    long all = layer.lower(found, side);
    leftNeighboursOut |= arcs < all;
    return arcs == all ? sum : sum * (double) all / (double) arcs;
  }

  private double shareOf(long key) {
    KeyTable rows = layers[colouring.of(key)].rows();
    return Double.longBitsToDouble(rows.get(rows.find(key), NOTE));
  }
}
