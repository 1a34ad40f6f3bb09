package dev.arcbreak.stream.rank;

import dev.arcbreak.graph.Orders;
import dev.arcbreak.stream.frame.ArcList;
import dev.arcbreak.stream.frame.Run;
import dev.arcbreak.stream.util.Hashes;
import dev.arcbreak.stream.util.IndexSort;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Lemma 29: a merge sort whose every pass joins groups of paths. */
final class HamiltonianPath {
  private static final int DEFAULT_PASSES = 3;

  final Field field;
  final int[] order;

  /** Where each path starts, and then where the last one ends. */
  private int[] bounds;

  private HamiltonianPath(Field field) {
    this.field = field;
    this.order = field.byWins();
    this.bounds = Orders.identity(field.size + 1);
  }

  /** Finds the path, leaving {@code reserved} of the allowed passes to the caller. */
  static HamiltonianPath find(Run run, int reserved, String alternative) {
    boolean limited = run.options().passes().isPresent();
    int passes = Math.max(1, run.options().passes().orElse(DEFAULT_PASSES + reserved) - reserved);
    run.plan(passes + reserved, alternative);
    Buckets buckets = Buckets.plan(run, passes);
    var opening =
        Field.ofTournament(
            run,
            new KeptArcsPass(buckets, buckets.mostArcs),
            passes == 1 ? 0 : storedWords(buckets.mostArcs),
            n ->
                limited
                    ? words(n, passes, run.statedVertices().isPresent())
                    : MergePass.words(n, 2));
    HamiltonianPath path = new HamiltonianPath(opening.field());
    ArcList stored = opening.extra().arcs;
    if (opening.extra().isWhole() && buckets.count > 0) {
      path.field.hold(storedWords(stored.size()));
      path.sortBuckets(buckets, stored);
    }
    stored.clear();
    path.mergeAll(passes - 1, limited, reserved, alternative);
    return path;
  }

  /** The words that so many passes take, the first of which merges if the size is stated. */
  private static long words(long size, int passes, boolean stated) {
    if (passes == 1) {
      return storedWords(Field.pairs(size));
    }
    long fanIn = fanIn(size, stated ? passes : passes - 1);
    long merging = MergePass.words(size, fanIn);
    return stated ? Math.max(merging, storedWords(Buckets.mostArcs(size, fanIn))) : merging;
  }

  private static long storedWords(long arcs) {
    return arcs == 0 ? 0 : ArcList.words(arcs) + arcs;
  }

  /** The least number of paths to join at a time, at least 2, so that the passes leave one. */
  static long fanIn(long paths, int passes) {
    long fanIn = Math.max(2, (long) StrictMath.pow((double) paths, 1.0 / passes));
    while (StrictMath.pow((double) fanIn, passes) < (double) paths) {
      fanIn++;
    }
    return fanIn;
  }

  private void mergeAll(int passes, boolean limited, int reserved, String alternative) {
    Run run = field.run;
    if (bounds.length <= 2) {
      return;
    }
    int merges = Math.max(1, passes);
    long paths = bounds.length - 1L;
    while (!limited
        && !run.fits(field.wordsWith(MergePass.words(field.size, fanIn(paths, merges))))) {
      merges++;
    }
    int fanIn = (int) fanIn(paths, merges);
    run.plan(1 + merges + reserved, alternative);
    run.note("fanIn", fanIn);
    field.hold(MergePass.words(field.size, fanIn));
    while (bounds.length > 2) {
      MergePass pass = new MergePass(field.placesIn(order), bounds, fanIn);
      bounds = pass.join(run.pass(pass), order);
    }
  }

  /** Makes a path of each bucket by binary insertion, which needs no transitivity. */
  private void sortBuckets(Buckets buckets, ArcList stored) {
    long[] arcs = new long[stored.size()];
    Arrays.setAll(
        arcs, i -> pack(field.numbers.find(stored.from(i)), field.numbers.find(stored.to(i))));
    Arrays.sort(arcs);
    int[] bucketOf = new int[field.size];
    Arrays.setAll(bucketOf, vertex -> buckets.of(field.numbers.key(vertex)));
    int[] vertices = IndexSort.sorted(field.size, (a, b) -> bucketOf[a] - bucketOf[b]);
    bounds =
        IntStream.rangeClosed(0, field.size)
            .filter(
                i ->
                    i == 0 || i == field.size || bucketOf[vertices[i - 1]] != bucketOf[vertices[i]])
            .toArray();
    for (int path = 0; path + 1 < bounds.length; path++) {
      for (int end = bounds[path]; end < bounds[path + 1]; end++) {
        int low = bounds[path];
        int high = end;
        while (low < high) {
          int middle = (low + high) >>> 1;
          if (Arrays.binarySearch(arcs, pack(vertices[end], order[middle])) >= 0) {
            high = middle;
          } else {
            low = middle + 1;
          }
        }
        System.arraycopy(order, low, order, low + 1, end - low);
        order[low] = vertices[end];
      }
    }
  }

  private static long pack(int from, int to) {
    return (long) from << Integer.SIZE | to;
  }

  /**
   * The groups of the first pass, which must be told from keys alone; there are none if it only
   * counts. Consecutive ids fill them evenly, and other keys at random.
   */
  private record Buckets(int count, long mostArcs) implements KeptArcsPass.Rule {
    static Buckets plan(Run run, int passes) {
      if (passes == 1) {
        // Every arc is stored; the limit is checked again once the vertices are known.
        return new Buckets(1, (long) (run.wordLimit() / 3.25));
      }
      long size = run.statedVertices().orElse(0);
      long fanIn = fanIn(size, passes);
      long mostArcs = mostArcs(size, fanIn);
      return size > 0 && run.fits(Field.words(size) + storedWords(mostArcs))
          ? new Buckets((int) Math.min(Integer.MAX_VALUE, (size + fanIn - 1) / fanIn), mostArcs)
          : new Buckets(0, 0);
    }

    /** Random buckets vary in size, so pairs in them vary more than independent choices do. */
    static long mostArcs(long size, long fanIn) {
      return Math.min(
          Field.pairs(size), KeptArcsPass.limitFor(size * (fanIn / 2.0)) + fanIn * fanIn);
    }

    int of(long key) {
      long round = (key & Long.MAX_VALUE) / count;
      long shift = Hashes.below(Hashes.of(Hashes.STEP, round), count);
      long bucket = (key & Long.MAX_VALUE) - round * count + shift;
      return (int) (bucket < count ? bucket : bucket - count);
    }

    @Override
    public boolean keeps(long from, long to) {
      return count == 1 || (count > 1 && of(from) == of(to));
    }
  }
}
