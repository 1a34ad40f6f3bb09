package dev.arcbreak.stream.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.columns.Layout;
import dev.arcbreak.io.detect.ArcPerLine;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.LineRange;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.stream.ArcBatch;
import dev.arcbreak.stream.ArcSink;
import dev.arcbreak.stream.Pass;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The short cuts of a stream read what a table reads by itself. */
class SweepTest {
  private static final String[] CELLS =
      ("1~1~7~7~42~007~12345678~1234567890123456~987654321098765432~9876543210987654321~1.5~2,5~1.234~0.0000000001234~1.2.3~3.~-1~a~a~b c~é~à~from~to~Total~~ x~x ~\u00a0x~x\u00a0~#~#t~%t~//~->~-> a"
              + "~'=a~{}~\"q\"~\"q, r\"~\"\"~\"a\"\"b\"~q\"r~\t~\032")
          .split("~", -1);

  private static final Pass<String> NO_PASS =
      new Pass<>() {
        @Override
        public String init() {
          return "";
        }

        @Override
        public void accept(String state, ArcBatch arcs) {}

        @Override
        public String merge(String one, String other) {
          return one;
        }
      };

  private static Text text(String content) throws IOException {
    return Text.open(Source.of("arcs", content.getBytes(UTF_8)), Reading.OPEN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from to",
        "from to weight",
        "from,to",
        "from,to,weight",
        "id\tto\tfrom",
        "from;to;weight"
      })
  void whatItTakesIsWhatTheTableReads(String header) throws IOException {
    String separator = header.replaceAll("[a-z]", "").substring(0, 1);
    String row = header.replace("from", "a").replace("to", "b").replaceAll("weight|id", "2");
    Table head = ArcPerLine.open(text(header + "\n" + row + "\n" + row + "\n"));
    Layout layout = ArcPerLine.layOut(head);
    Columns columns = layout.columns();

    Random random = new Random(1);
    int taken = 0;
    for (int trial = 0; trial < 1500; trial++) {
      int width = head.width() + (trial % 8 == 0 ? random.nextInt(3) - 1 : 0);
      String line =
          String.join(
                  separator, random.ints(width, 0, CELLS.length).mapToObj(i -> CELLS[i]).toList())
              + "\n";
      long[] sums = new long[2];
      ArcSink swept = ArcSink.feeding(NO_PASS, batch -> sums[0] += batch.checksum());
      Lines lines = new Lines(text(line));
      new Sweep(head, columns, (char) 0, swept, () -> 0).take(lines);
      swept.flush();
      if (lines.number() == 1) {
        taken++;
        ArcSink read = ArcSink.feeding(NO_PASS, batch -> sums[1] += batch.checksum());
        for (Table table = head.like(new Lines(text(line)), false); table.next(); ) {
          read.add(table.name(columns.from()), table.name(columns.to()), weight(table, columns));
        }
        read.flush();
        assertThat(sums[0]).as(line).isEqualTo(sums[1]);
      }
    }
    assertThat(taken).isBetween(50, 1000);
  }

  private static double weight(Table table, Columns columns) throws InputException {
    String text = columns.weight() < 0 ? null : table.weight(columns.weight());
    return text == null ? 1 : table.decimals((char) 0).parse(text).doubleValue();
  }

  @Test
  void rangesTileTheFileAtItsLineFeeds() throws IOException {
    byte[] file = "a b\r\n\n\na long line of many words\nc d\ne".getBytes(UTF_8);
    for (int step = 1; step <= file.length; step++) {
      ByteArrayOutputStream all = new ByteArrayOutputStream();
      for (int start = 0; start < file.length; start += step) {
        byte[] part =
            new LineRange(new ByteArrayInputStream(file), start, start + step).readAllBytes();
        assertThat(start == 0 || part.length == 0 || part[0] == '\n').isTrue();
        all.writeBytes(part);
      }
      assertThat(all.toByteArray()).isEqualTo(file);
    }
  }
}
