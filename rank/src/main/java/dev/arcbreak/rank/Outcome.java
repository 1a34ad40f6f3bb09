package dev.arcbreak.rank;

import dev.arcbreak.Solution;
import dev.arcbreak.rank.order.Merits;
import java.util.Arrays;
import java.util.List;

/**
 * The order that is shown, and those beside it.
 *
 * @param fewest the order that contradicts least of those found
 * @param equalOrders as many as were asked for, the shown one first
 * @param allListed whether it is proved that there are no others
 */
record Outcome(
    Solution shown,
    Solution fewest,
    int[] otherWinners,
    List<int[]> equalOrders,
    boolean allListed) {
  static Outcome byStrength(double[] strength, Solution found) {
    int[] order = Merits.from(strength).descending();
    Solution shown = found.withOrder(order);
    return new Outcome(
        shown,
        shown.weight().compareTo(found.weight()) < 0 ? shown : found,
        Arrays.stream(order).skip(1).takeWhile(i -> strength[i] == strength[order[0]]).toArray(),
        List.of(),
        false);
  }
}
