package dev.arcbreak.stream.rank;

import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.stream.frame.Run;
import dev.arcbreak.stream.util.IndexSort;
import dev.arcbreak.stream.util.KeyTable;

/**
 * Lemma 29: a merge sort whose every pass joins groups of paths. Names chosen against the first
 * pass's hash cannot make it keep more arcs. If the size is not stated, they can cost later passes
 * a constant factor, and make the path depend on the order of reading.
 */
final class HamiltonianPath {
  private static final int DEFAULT_PASSES = 3;

  /** The room left for each name while the names are still unknown. */
  private static final int NAME_WORDS = 6;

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
    NearArcsPass first = firstPass(run, passes);
    var opening =
        Field.ofTournament(
            run,
            first,
            first.stated() > 0 && first.mostVertices() > 0 ? first.words(first.stated()) : 0,
            n -> limited ? leastWords(first, n) : MergePass.words(n, 2));
    HamiltonianPath path = new HamiltonianPath(opening.field());
    NearArcsPass.Line line = opening.extra();
    if (line.gaveUp()) {
      run.hold(Math.min(run.wordLimit(), wordsWithField(first, first.mostVertices())));
    } else {
      path.field.hold(first.words(path.field.size));
      path.sortGroups(first, line);
    }
    line.release();
    path.mergeAll(passes - 1, limited, reserved, alternative);
    return path;
  }

  /** The first pass only counts if its arcs would not fit. */
  private static NearArcsPass firstPass(Run run, int passes) {
    long salt = run.salt("neighbours");
    // A single pass stores every arc, whatever their number.
    long stated = passes == 1 ? 0 : run.statedVertices().orElse(0);
    NearArcsPass sized = new NearArcsPass(salt, passes, stated, stated);
    if (stated > 0) {
      boolean fits = stated <= KeyTable.MAX_ROWS && run.fits(wordsWithField(sized, stated));
      return fits ? sized : new NearArcsPass(salt, passes, stated, 0);
    }
    int most = run.largestFitting(0, KeyTable.MAX_ROWS, n -> wordsWithField(sized, n));
    return new NearArcsPass(salt, passes, 0, most);
  }

  private static long wordsWithField(NearArcsPass first, long size) {
    return Field.words(size) + first.words(size) + (first.stated() > 0 ? 0 : NAME_WORDS * size);
  }

  /** What so many vertices take beyond their field, in the cheaper way that is still open. */
  private static long leastWords(NearArcsPass first, long size) {
    if (size <= first.mostVertices()) {
      return first.words(size);
    }
    int passes = first.passes();
    long grouping = wordsWithField(first, size) - Field.words(size);
    boolean isMisstated = first.stated() > 0 && size > first.stated();
    long merging = passes == 1 ? grouping : MergePass.words(size, fanIn(size, passes - 1));
    return isMisstated ? merging : Math.min(grouping, merging);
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

  /** Cuts the line into groups, and makes a path of each. */
  private void sortGroups(NearArcsPass pass, NearArcsPass.Line line) {
    line.sort();
    KeyTable keys = field.numbers;
    int[] vertices = IndexSort.sorted(field.size, (a, b) -> pass.compare(keys.key(a), keys.key(b)));
    long groupSize = pass.groupSize(field.size);
    IntList starts = new IntList();
    int start = 0;
    for (int end = 0; end < field.size; end++) {
      int place = end - start < groupSize ? placeFor(vertices[end], start, end, line) : -1;
      if (end == 0 || place < 0) {
        starts.add(end);
        start = end;
        place = end;
      }
      System.arraycopy(order, place, order, place + 1, end - place);
      order[place] = vertices[end];
    }
    starts.add(field.size);
    bounds = starts.toArray();
  }

  /**
   * Where a vertex fits into a path, by binary search, which needs no transitivity; -1 if an arc
   * that the search needs was not stored.
   */
  private int placeFor(int vertex, int start, int end, NearArcsPass.Line line) {
    long key = field.numbers.key(vertex);
    int low = start;
    int high = end;
    while (low < high) {
      int middle = (low + high) >>> 1;
      long other = field.numbers.key(order[middle]);
      if (line.has(key, other)) {
        high = middle;
      } else if (line.has(other, key)) {
        low = middle + 1;
      } else {
        return -1;
      }
    }
    return low;
  }
}
