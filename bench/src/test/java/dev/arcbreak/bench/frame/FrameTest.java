package dev.arcbreak.bench.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FrameTest {
  @TempDir Path folder;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPeerGetsItsFileAsOneArgumentAndItsJsonStaysExact() throws Exception {
    Path file =
        Files.writeString(folder.resolve("a b.json"), "{\"cut\":[{\"w\":2}],\"w\":0.1,\"x\":true}");
    for (String command : List.of("cat {file}", "cat")) {
      assertThat(Job.peer(command, file).run().number("w")).isEqualTo("0.1");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void failuresAndTimeoutsAreReported() throws Exception {
    assertThat(Job.of("sleep", 60).runWithin(Duration.ofMillis(1))).isEmpty();
    Job failing = Job.of("sh", "-c", "echo $JAVA_OPTS >&2; exit 3").javaOpts("-Xmx9m");
    assertThatExceptionOfType(Failure.class)
        .isThrownBy(failing::run)
        .withMessageEndingWith("3: -Xmx9m");
  }

  @Test
  void dataFilesMayHaveEmptyCells() throws Exception {
    Path file = Files.writeString(folder.resolve("t.tsv"), "\ufeffa\tb\tc\r\n\r\n1\t\t2.5\r\n");
    Tsv.Row row = Tsv.read(file).get(0);
    assertThat(row.whole("a")).isEqualTo(1);
    assertThat(row.has("b")).isFalse();
    assertThat(row.decimal("c")).isEqualTo(2.5);
  }

  @Test
  void tablesAlignFigures() {
    assertThat(new Table("name", "cut").row("a|b", 12345))
        .hasToString("| name | cut |\n|---|--:|\n| a\\|b | 12,345 |\n");
  }

  @Test
  void plotsAreWellFormedAndCoverTheirValues() throws Exception {
    assertThat(Axis.covering(DoubleStream.of(3, 60).summaryStatistics(), true).ticks())
        .containsExactly(2.0, 5.0, 10.0, 20.0, 50.0, 100.0);
    String svg = new Plot("a < b", "x", "y").add("R&D", 1, 2).add("R&D", 3, 2).toSvg();
    var document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
    assertThat(document.getDocumentElement().getTextContent()).contains("a < b", "R&D");
  }
}
