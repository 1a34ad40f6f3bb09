package dev.arcbreak.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A long table takes a short way up to its first odd row, which must change nothing. */
class LongTableTest {
  private static final int ROWS = 9000;
  private static final ReadOptions SHORT_WAY = ReadOptions.defaults().threads(3);

  /** Only the parser gives attributes. */
  private static final ReadOptions PARSER = SHORT_WAY.optionalArcAttributes(List.of("absent"));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7,8,9",
        "",
        ",,",
        "7,,",
        "7,8",
        "7,8,",
        "7,8,9,",
        "7,8,9,10",
        "7,8,1.5",
        "7,8,-1",
        "7,8,{'weight': 4}",
        " 7 , 8 , 9 ",
        "7\u00a0,\u00a08,9",
        "New York,Zo\u00eb,9",
        "\"7,\n7\",8,9",
        "7,\"8\",9",
        "7,a\"b,9",
        "\"7\"\"7\",\"8\",\"9\"",
        "\"7,7\",8,9",
        "\"\",8,9",
        "\"7\"7,8,9",
        "7,8,\"1,234\"",
        "7,8,9x",
        "7,\"8,9",
        "'=7,8,9",
        "# a remark",
        "from,to,weight",
        "Total,8,9",
        "(9000 rows)"
      })
  void readsAnOddRowAsTheParserDoes(String odd) throws IOException {
    Random random = new Random(odd.hashCode());
    for (String prefix : List.of("", "n")) {
      String top =
          List.of("", "from,to,weight\n", "Calls\n\nfrom,to,weight\n").get(random.nextInt(3));
      int place = random.nextBoolean() ? ROWS - 1 : 1500 + random.nextInt(ROWS - 1500);
      StringBuilder rows = new StringBuilder(top);
      for (int row = 0; row < ROWS; row++) {
        rows.append(prefix + random.nextInt(500) + "," + prefix + random.nextInt(500));
        rows.append("," + (1 + row % 7) + "\n" + (row == place ? odd + "\n" : ""));
      }
      String text =
          rows.substring(0, rows.length() - random.nextInt(2))
              .replace(',', ",;\t|".charAt(random.nextInt(4)))
              .replace("\n", List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
      Path file = Files.writeString(folder.resolve("g.csv"), text);
      List<String> expected = outcome(Source.of(file), PARSER);
      assertThat(expected.size() >= ROWS || expected.get(0).startsWith("line ")).isTrue();
      assertThat(outcome(Source.of(file), SHORT_WAY)).isEqualTo(expected);
      // A source of unknown length is shared among threads.
      assertThat(outcome(Source.of("g.csv", Files.readAllBytes(file)), SHORT_WAY))
          .isEqualTo(expected);
    }
  }

  private static List<String> outcome(Source source, ReadOptions options) throws IOException {
    try {
      return Samples.arcList(GraphFiles.read(source, options));
    } catch (InputException fault) {
      return List.of("line " + fault.line(), fault.detail());
    }
  }
}
