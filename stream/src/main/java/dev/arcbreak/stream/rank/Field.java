package dev.arcbreak.stream.rank;

import dev.arcbreak.graph.Orders;
import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.Pass;
import dev.arcbreak.stream.StreamException;
import dev.arcbreak.stream.frame.Both;
import dev.arcbreak.stream.frame.Census;
import dev.arcbreak.stream.frame.CensusPass;
import dev.arcbreak.stream.frame.Names;
import dev.arcbreak.stream.frame.Run;
import dev.arcbreak.stream.frame.SumPass;
import dev.arcbreak.stream.frame.WeightTotal;
import dev.arcbreak.stream.util.IndexSort;
import dev.arcbreak.stream.util.KeyTable;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The competitors, as the first pass found them. They are numbered by wins, best first, so that no
 * number depends on the order in which the arcs came.
 */
final class Field {
  final Run run;
  final int size;

  /** From key to number. */
  final KeyTable numbers = new KeyTable(0);

  /** Whether every pair carries the same total weight. */
  final boolean isEven;

  /** In a tournament, the numbers at which a strong component ends, by Landau's condition. */
  final BitSet componentEnds = new BitSet();

  private final Names names;
  private final WeightTotal total;

  /** The field, and the state of a second pass that shared its reading. */
  record Opening<S>(Field field, S extra) {}

  private Field(Run run, Census census, boolean isEven) {
    this.run = run;
    this.size = census.size();
    this.isEven = isEven;
    this.names = census.names();
    this.total = census.total();
    run.hold(census.words() + 2L * size);
    long[] keys = keysByWins(census);
    census.release();
    Arrays.stream(keys).forEach(numbers::add);
  }

  /** Reads any comparisons. {@code need} gives the further words that so many vertices take. */
  static Field ofComparisons(Run run, LongUnaryOperator need) {
    return read(run, false, new Nothing(), 0, need).field();
  }

  static Field ofTournament(Run run, LongUnaryOperator need) {
    return ofTournament(run, new Nothing(), 0, need).field();
  }

  /** Reads a tournament, sharing the pass with one whose state stays within {@code extraWords}. */
  static <S extends Serializable> Opening<S> ofTournament(
      Run run, Pass<S> extra, long extraWords, LongUnaryOperator need) {
    return read(run, true, extra, extraWords, need);
  }

  private static <S extends Serializable> Opening<S> read(
      Run run, boolean tournament, Pass<S> extra, long extraWords, LongUnaryOperator need) {
    PairCheck check = new PairCheck(run.salt("pairs"));
    CensusPass counting = new CensusPass(true, run.wordLimit() - extraWords);
    var state = run.pass(new Both<>(new Both<>(counting, check), extra));
    Census census = state.first().first();
    boolean isEven = check.isEven(state.first().second(), census.vertices());
    if (tournament && census.isComplete()) {
      requireTournament(run, census.size(), isEven);
    }
    census.require(run, count -> 2 * count + Math.max(extraWords, need.applyAsLong(count)));
    return new Opening<>(new Field(run, census, isEven), state.second());
  }

  private static void requireTournament(Run run, int size, boolean isEven) {
    String fault;
    if (run.isWeighted()) {
      fault = "its arcs have weights";
    } else if (run.arcs() != pairs(size)) {
      fault = Run.format("it has %,d arcs for %,d pairs", run.arcs(), pairs(size));
    } else if (!isEven) {
      fault = "it repeats some pairs and lacks others";
    } else {
      return;
    }
    throw new StreamException(
        run.algorithm()
            + " needs a tournament, one arc of weight 1 for each pair, and this input is none: "
            + fault
            + "; 'stream rank --algorithm refine' takes any comparisons");
  }

  private long[] keysByWins(Census census) {
    KeyTable rows = census.vertices();
    double[] scores = new double[size];
    for (int row = 0; row < size; row++) {
      double out = census.degree(row, Census.OUT);
      double in = census.degree(row, Census.IN);
      scores[row] = out + in == 0 ? 0 : (out - in) / (out + in);
    }
    int[] sorted =
        IndexSort.sorted(
            size,
            (a, b) ->
                scores[a] != scores[b]
                    ? Double.compare(scores[b], scores[a])
                    : Long.compare(rows.key(a), rows.key(b)));
    long wins = 0;
    for (int count = 1; count <= size; count++) {
      wins += rows.get(sorted[count - 1], Census.OUT);
      componentEnds.set(count, wins == pairs(count) + (long) count * (size - count));
    }
    return Arrays.stream(sorted).mapToLong(rows::key).toArray();
  }

  static long pairs(long count) {
    return count * (count - 1) / 2;
  }

  /** The words of a field of numbered vertices, with four orders and the scratch to sort one. */
  static long words(long count) {
    return KeyTable.words(count, 2) + 2 * count;
  }

  /** The words of this field and {@code more}. */
  long wordsWith(long more) {
    return words(size) + names.words() + more;
  }

  void hold(long more) {
    run.hold(wordsWith(more));
  }

  /** The vertices by wins. */
  int[] byWins() {
    return Orders.identity(size);
  }

  Places placesIn(int[] order) {
    return new Places(numbers, Orders.ranksOf(order), total.unit());
  }

  List<String> namesOf(int[] order) {
    return names.of(Arrays.stream(order).mapToLong(numbers::key).toArray());
  }

  /** The answer: an order, with its cost in {@link Places} units if a pass measured that. */
  Ranking ranking(int[] order, @Nullable Long cost, String guarantee) {
    BigDecimal weight = null;
    if (cost != null) {
      weight = BigDecimal.valueOf(cost, total.scale()).stripTrailingZeros();
      weight = weight.setScale(Math.max(0, weight.scale()));
      if (!total.isExact()) {
        run.warn("the weight is not exact: each arc was rounded to " + total.scale() + " decimals");
      }
    }
    return new Ranking(namesOf(order), Optional.ofNullable(weight), run.report(guarantee));
  }

  /** The answer, measured if the caller allowed more passes than the order took. */
  Ranking rankingMeasuredIfAllowed(int[] order, String guarantee) {
    boolean measures = run.options().passes().isPresent() && run.planAnother();
    Long cost = measures ? OrderPass.costIn(run.pass(new OrderPass(placesIn(order), 0))) : null;
    return ranking(order, cost, guarantee);
  }

  /** What is proved of the order by wins, and so of any order that costs no more. */
  String guaranteeOfWins() {
    return isEven
        ? "at most 5 times the least possible weight"
        : "none, since the pairs do not all carry the same weight";
  }

  private record Nothing() implements SumPass {
    @Override
    public long[] init() {
      return new long[0];
    }

    @Override
    public void accept(long[] state, ArcBatch arcs) {}
  }
}
