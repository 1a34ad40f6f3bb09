package dev.arcbreak.rank.order;

import dev.arcbreak.Solution;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import java.util.List;

/**
 * The order that is shown, and those beside it.
 *
 * @param fewest the order that contradicts least of those found
 * @param equalOrders as many as were asked for, the shown one first
 * @param allListed whether it is proved that there are no others
 */
public record Outcome(
    Solution shown,
    Solution fewest,
    int[] otherWinners,
    List<int[]> equalOrders,
    boolean allListed) {
  public static Outcome byStrength(double[] strength, Solution found) {
    int[] order = Merits.from(strength, Orders.identity(strength.length)).descending();
    Solution shown = found.withOrder(order);
    Solution fewest = shown.weight().compareTo(found.weight()) < 0 ? shown : found;
    int[] level = IntList.filter(order, i -> i != order[0] && strength[i] == strength[order[0]]);
    return new Outcome(shown, fewest, level, List.of(), false);
  }
}
