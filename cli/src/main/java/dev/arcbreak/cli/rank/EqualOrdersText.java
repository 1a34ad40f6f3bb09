package dev.arcbreak.cli.rank;

import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.rank.Ranking;
import dev.arcbreak.rank.Standing;
import dev.arcbreak.text.Figures;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints the equally good orders: short ones whole, long ones where they leave the table. */
final class EqualOrdersText {
  private static final int LONGEST_WHOLE = 8;

  private EqualOrdersText() {}

  static void print(Ranking ranking) {
    List<List<Standing>> orders = ranking.equalOrders();
    if (orders.isEmpty() || ranking.standings().isEmpty()) {
      return;
    }
    PrintWriter out = Terminal.out();
    out.append("\nequally good orders:\n");
    for (int i = 0; i < orders.size(); i++) {
      List<Standing> order = orders.get(i);
      String text =
          order.size() <= LONGEST_WHOLE
              ? chain(order)
              : i == 0 ? "the table above" : changes(order);
      out.append("  " + (i + 1) + ". ").append(Terminal.safe(text)).append('\n');
    }
    out.flush();
  }

  static String summary(Ranking ranking) {
    int count = ranking.equalOrders().size();
    if (!ranking.allListed()) {
      return "listed " + Figures.count(count, "equally good order") + "; there may be more";
    }
    return count == 1
        ? "no other order is as good"
        : "listed all " + Figures.count(count, "equally good order");
  }

  private static String changes(List<Standing> order) {
    List<String> stretches = new ArrayList<>();
    int first = 0;
    int lowest = 0;
    for (int end = 1; end <= order.size(); end++) {
      lowest = Math.max(lowest, order.get(end - 1).place());
      if (lowest == end) {
        if (end > first + 1) {
          stretches.add(stretch(order.subList(first, end), first + 1));
        }
        first = end;
      }
    }
    return String.join("; ", stretches);
  }

  private static String stretch(List<Standing> items, int top) {
    int bottom = top + items.size() - 1;
    if (items.size() > LONGEST_WHOLE && isInOrder(items.subList(1, items.size()))) {
      return items.get(0).name() + " rises from place " + bottom + " to " + top;
    } else if (items.size() > LONGEST_WHOLE && isInOrder(items.subList(0, items.size() - 1))) {
      return items.get(items.size() - 1).name() + " falls from place " + top + " to " + bottom;
    }
    return "places " + top + "-" + bottom + ": " + chain(items);
  }

  private static boolean isInOrder(List<Standing> items) {
    return IntStream.range(1, items.size())
        .allMatch(i -> items.get(i - 1).place() < items.get(i).place());
  }

  private static String chain(List<Standing> items) {
    return items.stream().map(Standing::name).collect(Collectors.joining(" > "));
  }
}
