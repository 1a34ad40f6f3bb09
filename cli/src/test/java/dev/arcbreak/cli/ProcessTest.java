package dev.arcbreak.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show: signals, the heap and the progress bar. */
@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class ProcessTest {
  @TempDir Path folder;

  private Path tangle(int vertices, int arcs) throws IOException {
    Random random = new Random(1);
    Stream<String> lines =
        Stream.generate(() -> random.nextInt(vertices) + " " + random.nextInt(vertices));
    return Files.write(folder.resolve("g.txt"), lines.limit(arcs).toList());
  }

  private Process start(String javaOption, Object... args) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(javaOption, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Arrays.stream(args).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command).redirectOutput(folder.resolve("out").toFile()).start();
  }

  @Test
  void aSignalPrintsTheBestAnswerSoFar() throws IOException, InterruptedException {
    Path graph = tangle(500, 3000);
    Process process = start("-Darcbreak.terminal=true", "solve", graph, "--time", "10m", "--json");
    try {
      // The bar's percentage shows that the search has begun; a slow reading has a line too.
      int shown;
      do {
        shown = process.getErrorStream().read();
      } while (shown != '%' && shown >= 0);
      process.toHandle().destroy();
      assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
          .contains("bound", "\r\033[K1 tangle", "stopped early: cut ");
      assertThat(process.waitFor()).isEqualTo(143);
    } finally {
      process.destroyForcibly();
    }
    Cli.run("verify", graph, folder.resolve("out")).ok();
  }

  @Test
  void runningOutOfHeapSaysHowToGetMore() throws IOException, InterruptedException {
    Process process = start("-Xmx12m", "solve", tangle(400_000, 400_000));
    String said = new String(process.getErrorStream().readAllBytes(), UTF_8);
    new Cli(process.waitFor(), "", said).failsWith(2, "JAVA_OPTS=-Xmx", "arcbreak stream", "Spark");
  }
}
