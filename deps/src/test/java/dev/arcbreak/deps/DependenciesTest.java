package dev.arcbreak.deps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

class DependenciesTest {
  @TempDir Path folder;

  /** Class C of package pN, with a field for each package that it uses. */
  private static byte[] classUsing(int version, int own, int... used) {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(version, 0, "p" + own + "/C", null, "java/lang/Object", null);
    for (int i = 0; i < used.length; i++) {
      writer.visitField(0, "f" + i, "Lp" + used[i] + "/C;", null, null);
    }
    return writer.toByteArray();
  }

  private Dependencies random(Random random) throws IOException {
    for (int own = 0; own < 7; own++) {
      int[] used = random.ints(random.nextInt(4), 0, 7).toArray();
      Files.write(folder.resolve(own + ".class"), classUsing(Opcodes.V17, own, used));
    }
    return Dependencies.reader().read(List.of(folder));
  }

  private static Map.Entry<String, String> pair(Dependencies found, int arc) {
    Digraph graph = found.graph();
    return Map.entry(found.names().get(graph.from(arc)), found.names().get(graph.to(arc)));
  }

  private static List<Map.Entry<String, String>> pairs(Dependencies found) {
    return IntStream.range(0, found.graph().arcCount()).mapToObj(arc -> pair(found, arc)).toList();
  }

  @Test
  void aBaselineFailsExactlyWhenACycleAvoidsIt() throws IOException {
    Random random = new Random(1);
    Set<Boolean> verdicts = new HashSet<>();
    for (int round = 0; round < 150; round++) {
      Dependencies found = random(random);
      var accepted = pairs(found).stream().filter(pair -> random.nextInt(4) == 0).toList();
      var left = new ArrayList<>(pairs(found));
      left.removeAll(accepted);
      for (int step = 0; step < 7; step++) {
        List<String> users = left.stream().map(Map.Entry::getKey).toList();
        left.removeIf(pair -> !users.contains(pair.getValue()));
      }
      List<int[]> cycles = Baseline.of(accepted, List.of("p3", "p1", "p5")).newCycles(found);
      assertThat(cycles.isEmpty()).isEqualTo(left.isEmpty());
      verdicts.add(cycles.isEmpty());
      for (int[] cycle : cycles) {
        for (int i = 0; i < cycle.length; i++) {
          assertThat(pair(found, cycle[i])).isNotIn(accepted);
          assertThat(found.graph().to(cycle[i]))
              .isEqualTo(found.graph().from(cycle[(i + 1) % cycle.length]));
        }
      }
    }
    assertThat(verdicts).hasSize(2);
  }

  @Test
  void everyUncutDependencyLeadsToALowerLayer() throws IOException {
    Random random = new Random(2);
    for (int round = 0; round < 40; round++) {
      Dependencies found = random(random);
      Solution solution = Arcbreak.solver().effort(0).solve(found.graph());
      List<List<String>> layers = found.layers(solution);
      assertThat(layers.stream().flatMap(List::stream).sorted()).isEqualTo(found.names());
      for (int arc = 0; arc < found.graph().arcCount(); arc++) {
        if (Arrays.binarySearch(solution.cut(), arc) < 0) {
          var pair = pair(found, arc);
          assertThat(layerOf(layers, pair.getKey()))
              .isGreaterThan(layerOf(layers, pair.getValue()));
        }
      }
    }
  }

  private static int layerOf(List<List<String>> layers, String name) {
    return IntStream.range(0, layers.size()).filter(i -> layers.get(i).contains(name)).sum();
  }

  @Test
  void classesOfAFutureJavaAreRead() throws IOException {
    Files.write(folder.resolve("A.class"), classUsing(99, 0, 1));
    Files.write(folder.resolve("B.class"), classUsing(Opcodes.V1_1, 1));
    assertThat(pairs(Dependencies.reader().read(List.of(folder))))
        .containsExactly(Map.entry("p0", "p1"));
  }

  @Test
  void aTruncatedClassIsRefusedByName() throws IOException {
    byte[] whole;
    try (var in = Level.class.getResourceAsStream("Level.class")) {
      whole = in.readAllBytes();
    }
    Path file = folder.resolve("Level.class");
    for (int length = 0; length < whole.length; length += length < whole.length - 50 ? 7 : 1) {
      Files.write(file, Arrays.copyOf(whole, length));
      Assertions.assertThatExceptionOfType(BytecodeException.class)
          .as("%d of %d bytes", length, whole.length)
          .isThrownBy(() -> Dependencies.reader().read(List.of(file)))
          .withMessageStartingWith(file + ": damaged");
    }
  }

  @Test
  void aClassFilePastTheLimitIsRefusedUnread() throws IOException {
    try (var file = new RandomAccessFile(folder.resolve("Huge.class").toFile(), "rw")) {
      file.setLength((64 << 20) + 1);
    }
    Assertions.assertThatThrownBy(() -> Dependencies.reader().read(List.of(folder)))
        .hasMessageContaining("Huge.class: larger than 64 MB");
  }

  @Test
  void aRealJarHasEveryDependencyThatJdepsFinds() throws Exception {
    Path jar =
        Path.of(Assertions.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    ToolProvider.findFirst("jdeps")
        .orElseThrow()
        .run(out, out, "--multi-release", "base", "-verbose:package", jar.toString());
    Dependencies found = Dependencies.reader().read(List.of(jar));
    List<Map.Entry<String, String>> theirs =
        Pattern.compile("(?m)^ +(\\S+) +-> +(\\S+)")
            .matcher(text.toString())
            .results()
            .map(line -> Map.entry(line.group(1), line.group(2)))
            .filter(pair -> found.names().contains(pair.getValue()))
            .toList();
    assertThat(theirs).hasSizeGreaterThan(50);
    assertThat(pairs(found)).containsAll(theirs);
  }
}
