package dev.arcbreak.rank;

import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.rank.Headings.Pair;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of a match table say what, counted from 0; -1 where there is none.
 *
 * @param header empty if there is none
 * @param winnerFirst whether the sides are the winner and the loser
 * @param scores in the order of the sides; the same column twice if one holds both
 */
record Layout(
    List<String> header,
    Pair sides,
    boolean winnerFirst,
    @Nullable Pair scores,
    @Nullable WinnerFlags flags,
    int verdict,
    int weight,
    int date) {

  String describe() {
    String text =
        winnerFirst
            ? "winner " + label(sides.first()) + ", loser " + label(sides.second())
            : "sides " + label(sides.first()) + " and " + label(sides.second());
    if (scores != null) {
      text +=
          scores.first() == scores.second()
              ? ", score " + label(scores.first())
              : ", scores " + label(scores.first()) + " and " + label(scores.second());
    }
    text +=
        flags == null
            ? ""
            : ", wins " + label(flags.wins().first()) + " and " + label(flags.wins().second());
    text += verdict < 0 ? "" : ", verdict " + label(verdict);
    text += weight < 0 ? "" : ", weights " + label(weight);
    return header.isEmpty() ? "no header; " + text : text;
  }

  /** The columns that have a heading and no part in the layout. */
  List<Integer> unused() {
    return IntStream.range(0, header.size())
        .filter(
            c ->
                !header.get(c).isEmpty()
                    && !sides.has(c)
                    && c != verdict
                    && c != weight
                    && c != date)
        .filter(c -> scores == null || !scores.has(c))
        .filter(c -> flags == null || !(flags.wins().has(c) || flags.draws().contains(c)))
        .boxed()
        .toList();
  }

  String label(int column) {
    return Columns.label(header, column);
  }
}
