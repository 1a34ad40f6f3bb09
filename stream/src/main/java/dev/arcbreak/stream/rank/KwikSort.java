package dev.arcbreak.stream.rank;

import dev.arcbreak.stream.frame.Run;
import dev.arcbreak.stream.util.Hashes;
import dev.arcbreak.stream.util.IndexSort;
import dev.arcbreak.stream.util.KeyTable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Quicksort on a tournament, many pivots to a pass. Each unsorted group is kept in order of
 * priority, so its pivots are its first members.
 */
final class KwikSort {
  private static final int DEFAULT_PASSES = 3;
  private static final int LEAST_PIVOTS = Long.SIZE;

  /** What a pass learnt about vertices, by their numbers. */
  private interface Outcomes {
    boolean beats(int vertex, int pivot);
  }

  private final Field field;
  private final Run run;
  private final int[] order;
  private List<Node> unsorted;

  private KwikSort(Field field, long salt) {
    this.field = field;
    this.run = field.run;
    this.order =
        IndexSort.sorted(
            field.size,
            (a, b) ->
                Long.compareUnsigned(
                    Hashes.of(salt, field.numbers.key(a)), Hashes.of(salt, field.numbers.key(b))));
    this.unsorted = field.size < 2 ? List.of() : List.of(new Node(0, field.size));
  }

  static Ranking rank(Run run) {
    boolean limited = run.options().passes().isPresent();
    int passes = run.options().passes().orElse(DEFAULT_PASSES);
    run.plan(passes, "give --passes 1 and --vertices");
    long salt = run.salt("priority");
    FirstPivotsPass first = firstPass(run, salt, run.statedVertices().orElse(0), passes);
    boolean counts = first.mostPivots() == 0;
    int sorting = limited && run.statedVertices().isEmpty() ? Math.max(1, passes - 1) : passes;
    var opening =
        Field.ofTournament(
            run,
            first,
            counts ? 0 : first.words(),
            n -> words(n, limited ? pivotsFor(n, sorting) : LEAST_PIVOTS));
    KwikSort sort = new KwikSort(opening.field(), salt);
    sort.field.hold(counts ? 0 : first.words());
    FirstPivotsPass.Bits bits = opening.extra();
    KeyTable keys = sort.field.numbers;
    sort.split(
        v -> bits.isPivot(keys.key(v)), (v, pivot) -> bits.beats(keys.key(v), keys.key(pivot)));
    bits.release();
    if (passes == 1 && !sort.unsorted.isEmpty()) {
      run.plan(
          2, "state --vertices " + sort.field.size + ", which saves the pass that counts them");
    }
    return sort.finish(sorting);
  }

  /** Stores nothing if the vertices are not stated or its bits would not fit. */
  private static FirstPivotsPass firstPass(Run run, long salt, long stated, int passes) {
    int pivots = pivotsFor(stated, passes);
    boolean fits = run.fits(Field.words(stated) + words(stated, pivots));
    return FirstPivotsPass.expecting(salt, fits ? stated : 0, fits ? pivots : 0);
  }

  /** With this many pivots in each group, so many passes suffice with high probability. */
  static int pivotsFor(long size, int passes) {
    double pivots = 2 * StrictMath.pow((double) size, 1.0 / passes) * StrictMath.log(size + 1.0);
    return (int) Math.min(passes == 1 ? size : Math.ceil(pivots), (double) size);
  }

  /** Enough for either kind of pass. */
  private static long words(long size, int pivots) {
    return Math.max(
        FirstPivotsPass.expecting(0, size, pivots).words(), PivotPass.words(size, pivots));
  }

  private Ranking finish(int sorting) {
    int wanted = pivotsFor(field.size, sorting);
    int pivots =
        run.largestFitting(
            Math.min(wanted, LEAST_PIVOTS),
            wanted,
            t -> field.wordsWith(PivotPass.words(field.size, t)));
    run.note("pivots", pivots);
    while (!unsorted.isEmpty() && run.planAnother()) {
      pivotPass(pivots);
    }
    if (unsorted.isEmpty()) {
      return field.rankingMeasuredIfAllowed(
          order, "at most 3 times the least possible weight, on average over seeds");
    }
    unsorted.forEach(group -> Arrays.sort(order, group.start(), group.end()));
    run.warn("the passes ran out, so " + unsorted.size() + " groups are ordered by wins instead");
    return field.ranking(order, null, "none, since the sort did not finish");
  }

  private void pivotPass(int pivots) {
    field.hold(PivotPass.words(field.size, pivots));
    PivotPass pass = new PivotPass(field.placesIn(order), unsorted, pivots);
    long[] bits = run.pass(pass);
    int[] positions = pass.places.positions();
    split(
        v -> pass.isPivot(positions[v]),
        (v, pivot) -> pass.beats(bits, positions[v], positions[pivot]));
  }

  /** Partitions as far as the known pivots go; a group led by any other waits for a later pass. */
  private void split(IntPredicate isPivot, Outcomes outcomes) {
    Deque<Node> pending = new ArrayDeque<>(unsorted);
    unsorted = new ArrayList<>();
    int[] losers = new int[field.size];
    while (!pending.isEmpty()) {
      Node group = pending.pop();
      if (group.size() < 2) {
        continue;
      }
      int pivot = order[group.start()];
      if (!isPivot.test(pivot)) {
        unsorted.add(group);
        continue;
      }
      int place = group.start();
      int lost = 0;
      for (int position = group.start() + 1; position < group.end(); position++) {
        if (outcomes.beats(order[position], pivot)) {
          order[place++] = order[position];
        } else {
          losers[lost++] = order[position];
        }
      }
      order[place] = pivot;
      System.arraycopy(losers, 0, order, place + 1, lost);
      pending.push(new Node(group.start(), place));
      pending.push(new Node(place + 1, group.end()));
    }
  }
}
