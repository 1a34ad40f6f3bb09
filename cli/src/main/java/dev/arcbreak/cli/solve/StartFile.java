package dev.arcbreak.cli.solve;

import dev.arcbreak.cli.common.ResultFile;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The file of {@code --start}: an earlier result, of which only the order counts. */
final class StartFile {
  private StartFile() {}

  /** The vertices of the earlier order that the graph still has. */
  static int[] order(Source source, List<String> names) throws IOException {
    try (ResultFile file = new ResultFile(source)) {
      for (String field = file.nextField(); field != null; field = file.nextField()) {
        if (field.equals("order")) {
          return read(file, names);
        }
        file.skip();
      }
      throw file.error("there is no \"order\"; expected a result as --json prints it");
    }
  }

  private static int[] read(ResultFile file, List<String> names) throws IOException {
    file.expectList();
    BitSet seen = new BitSet();
    IntStream.Builder order = IntStream.builder();
    int unknown = 0;
    while (file.nextItem()) {
      int vertex = names.indexOf(file.string());
      if (vertex < 0) {
        unknown++;
      } else if (seen.get(vertex)) {
        throw file.error("the order repeats " + InputException.quote(file.string()));
      } else {
        seen.set(vertex);
        order.add(vertex);
      }
    }
    int added = names.size() - seen.cardinality();
    if (unknown > 0 || added > 0) {
      Terminal.say(
          "since the earlier order, "
              + Terminal.count(added, "name")
              + " came and "
              + Terminal.number(unknown)
              + " went");
    }
    return order.build().toArray();
  }
}
