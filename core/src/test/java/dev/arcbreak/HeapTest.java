package dev.arcbreak;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class HeapTest {
  private static final int ARCS = 2_500_000;

  /** For the JVM, and for the bound, whose work at effort 0 is capped. */
  private static final int FIXED_BYTES = 10_000_000;

  @Test
  void theFastestAnswerFitsThirtyBytesAnArc() throws Exception {
    Process solve =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + (30 * ARCS + FIXED_BYTES),
                "-XX:+UseSerialGC",
                "-XX:NewRatio=7",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                HeapTest.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(solve.getInputStream().readAllBytes())).isEqualTo("true");
  }

  public static void main(String[] arguments) {
    System.out.print(
        Arcbreak.solver().effort(0).threads(2).solve(random()).cut().length < ARCS / 3);
  }

  private static Digraph random() {
    SplittableRandom random = new SplittableRandom(1);
    Digraph.Builder builder = Digraph.builder();
    for (int arc = 0; arc < ARCS; arc++) {
      builder.addArc(random.nextInt(ARCS / 10), random.nextInt(ARCS / 10));
    }
    return builder.build();
  }
}
