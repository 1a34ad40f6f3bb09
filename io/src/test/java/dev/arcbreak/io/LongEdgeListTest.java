package dev.arcbreak.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are long enough to be read in several blocks, on several threads. */
class LongEdgeListTest {
  private static final String[] ODD_LINES = {
    "\"%s\" %s %s", "%s %s %s.0", "%s -> %s %s", "%s %s {'weight': %s}"
  };

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void idsAndArcsFollowTheFile(String ending) throws IOException {
    Random random = new Random(1);
    String header = ending.length() == 2 ? "from to weight" : "# no header";
    StringBuilder text = new StringBuilder(header);
    Set<String> names = new LinkedHashSet<>();
    List<String> arcs = new ArrayList<>();
    for (int arc = 0; arc < 220_000; arc++) {
      String from = name(random);
      String to = name(random);
      int weight = 1 + random.nextInt(3);
      text.append(ending);
      if (arc > 10_000 && random.nextInt(100) == 0) {
        text.append(List.of("", "# a remark", header).get(arc % 3)).append(ending);
        int kind = random.nextInt(header.startsWith("#") ? ODD_LINES.length : 2);
        from = kind == 0 ? "two " + from : from;
        text.append(ODD_LINES[kind].formatted(from, to, weight));
      } else {
        text.append(from).append(' ').append(to).append('\t').append(weight);
      }
      names.add(from);
      names.add(to);
      arcs.add(from + " " + to + " " + weight);
    }
    NamedGraph read = Samples.read("g.txt", text.toString(), ReadOptions.defaults().threads(3));
    assertThat(read.names().equals(List.copyOf(names))).as("the names, in order").isTrue();
    assertThat(read.graph().arcCount()).isEqualTo(arcs.size());
    for (int arc = 0; arc < arcs.size(); arc++) {
      String from = read.names().get(read.graph().from(arc));
      String spelt = from + " " + read.names().get(read.graph().to(arc));
      assertThat(arcs.get(arc).equals(spelt + " " + read.graph().weight(arc))).isTrue();
    }
  }

  private static String name(Random random) {
    int number = random.nextInt(20_000);
    return List.of("", "", "v", "0", "9876543").get(number % 5) + number;
  }

  @Test
  void aFaultFarDownIsReportedOnItsLine() {
    String text = "10 11\r\n11 10\r\n".repeat(200_000) + "12\r\n10 12\r\n";
    Samples.assertRefused("g.txt", text, "400001", "found only");
  }
}
