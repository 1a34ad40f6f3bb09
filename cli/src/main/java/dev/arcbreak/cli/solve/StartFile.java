package dev.arcbreak.cli.solve;

import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.result.StoredResult;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.util.List;

/** The file of {@code --start}: an earlier result, of which only the order counts. */
final class StartFile {
  private StartFile() {}

  /** The vertices of the earlier order that the graph still has. */
  static int[] order(Source source, List<String> names) throws IOException {
    List<String> earlier = StoredResult.readOrder(source);
    int[] order = earlier.stream().mapToInt(names::indexOf).filter(vertex -> vertex >= 0).toArray();
    int unknown = earlier.size() - order.length;
    int added = names.size() - order.length;
    if (unknown > 0 || added > 0) {
      Terminal.say(
          "since the earlier order, "
              + Figures.count(added, "name")
              + " came and "
              + Figures.number(unknown)
              + " went");
    }
    return order;
  }
}
