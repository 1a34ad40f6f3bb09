package dev.arcbreak.rank;

import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.rank.Headings.Pair;
import java.util.List;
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
    text += verdict < 0 ? "" : ", verdict " + label(verdict);
    text += weight < 0 ? "" : ", weights " + label(weight);
    return header.isEmpty() ? "no header; " + text : text;
  }

  String label(int column) {
    return Columns.label(header, column);
  }
}
