package dev.arcbreak.stream.rank;

import dev.arcbreak.stream.frame.Both;
import dev.arcbreak.stream.frame.Run;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Algorithm 1 of Baweja, Jia and Woodruff, with the recursion's layers shared among the passes. */
final class Ptas {
  private static final int LEAST_PASSES = 3;
  private static final int DEFAULT_PASSES = 4;
  private static final int SAMPLES_PER_COUNTER = 16;
  private static final int LARGEST_EXACT_LEAF = 16;

  private final Field field;
  private final Run run;
  private final int counters;
  private final int samples;
  private final double epsilon;
  private final int[] order;
  private final Cheapest cheapest;
  private final List<Node> dense = new ArrayList<>();
  private List<Node> open;
  private long moves;

  private Ptas(Field field, int counters, int samples, double epsilon) {
    this.field = field;
    this.run = field.run;
    this.counters = counters;
    this.samples = samples;
    this.epsilon = epsilon;
    this.order = field.byWins();
    this.cheapest = new Cheapest(field);
    this.open = List.of(new Node(0, field.size));
  }

  /** Zero counters or samples means as many as suit the memory limit. */
  static Ranking rank(Run run, int wantedCounters, int wantedSamples, double epsilon) {
    int passes = Math.max(LEAST_PASSES, run.options().passes().orElse(DEFAULT_PASSES));
    run.plan(passes, "use --algorithm wins, which takes one");
    int least = Math.max(wantedCounters, Refine.LEAST_COUNTERS);
    Field field = Field.ofTournament(run, n -> words(n, least, wantedSamples));
    int counters = Refine.counters(field, wantedCounters, w -> words(field.size, w, wantedSamples));
    int samples = samples(counters, wantedSamples);
    run.note("counters", counters);
    run.note("samples", samples);
    run.note("epsilon", epsilon);
    Ptas ptas = new Ptas(field, counters, samples, epsilon);
    return ptas.cheapest.after(
        () -> ptas.run(passes - 2),
        field.guaranteeOfWins() + "; the samples are far too few for the paper's ratio");
  }

  private static int samples(int counters, int wanted) {
    return wanted > 0 ? wanted : SAMPLES_PER_COUNTER * counters;
  }

  private static long words(long size, int counters, int wantedSamples) {
    return Refine.words(size, counters) + SamplePass.words(size, samples(counters, wantedSamples));
  }

  private void run(int levels) {
    double leafShare = Math.min(1, 2.0 * counters / Math.max(1, field.size));
    for (int level = 1; level <= levels; level++) {
      double stopSize = field.size * StrictMath.pow(leafShare, (double) level / levels);
      samplingPass(level == levels ? 2 * counters : stopSize, run.salt("level " + level));
    }
    run.note("sampledMoves", moves);

    if (!dense.isEmpty()) {
      run.warn("where the paper calls AddApproxMFAS, refine's passes ran instead");
    }
    leafPass();
  }

  private void samplingPass(double stopSize, long salt) {
    Places places = field.placesIn(order);
    SamplePass sampling = new SamplePass(places, open, samples, salt);
    long[] bits;
    if (dense.isEmpty()) {
      field.hold(SamplePass.words(field.size, samples));
      bits = run.pass(sampling);
      cheapest.offer(order, OrderPass.costIn(bits));
    } else {
      field.hold(words(field.size, counters, samples));
      MovePass buckets = new MovePass(places, counters);
      var state = run.pass(new Both<>(sampling, buckets));
      bits = state.first();
      cheapest.offer(order, OrderPass.costIn(bits));
      int[] displacements = new int[field.size];
      dense.forEach(n -> buckets.move(state.second(), order, n.start(), n.end(), displacements));
    }
    Recursion recursion = new Recursion(order, sampling.samplesIn(bits), epsilon, salt + 1);
    List<Node> reached = new ArrayList<>();
    open.forEach(node -> recursion.descend(node, stopSize, reached, dense));
    open = reached;
    moves += recursion.moves();
  }

  private void leafPass() {
    BitSet cuts = new BitSet();
    open.forEach(leaf -> cuts.set(leaf.start()));
    dense.forEach(node -> WindowPass.cut(cuts, node.start(), node.end(), 2 * counters));
    long words = WindowPass.words(field.size, counters);
    int largestSmallLeaf =
        open.stream().mapToInt(Node::size).filter(s -> s <= LARGEST_EXACT_LEAF).max().orElse(0);
    int exactSize = run.largestFitting(0, largestSmallLeaf, s -> field.wordsWith(words + (1 << s)));
    field.hold(words + (1 << exactSize));
    WindowPass windows = new WindowPass(field.placesIn(order), cuts);
    long cost = windows.reorder(run.pass(windows), order, exactSize);
    cheapest.offer(order, cost);
  }
}
