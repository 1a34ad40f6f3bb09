package dev.arcbreak.deps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import java.io.ByteArrayInputStream;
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
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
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

  private static Dependencies imports(List<Map.Entry<String, String>> pairs) throws IOException {
    List<Import> imports =
        pairs.stream().map(p -> new Import(p.getKey(), p.getValue(), "", 0)).toList();
    return Dependencies.reader().readImports(imports, List.of("p0"));
  }

  private static Baseline baselineOf(Dependencies found) throws IOException {
    String text = found.plan(Arcbreak.solver().effort(0).solve(found.graph())).baseline().toJson();
    return Baseline.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "baseline");
  }

  private static List<Map.Entry<String, String>> randomPairs(Random random, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> Map.entry("p" + random.nextInt(7), "p" + random.nextInt(7)))
        .filter(pair -> !pair.getKey().equals(pair.getValue()))
        .toList();
  }

  @Test
  void aBaselineFailsExactlyWhenACycleAvoidsItOrATangleGrows() throws IOException {
    Random random = new Random(1);
    Set<List<Boolean>> verdicts = new HashSet<>();
    for (int round = 0; round < 300; round++) {
      var before = randomPairs(random, 10);
      Baseline baseline = baselineOf(imports(before));
      var after = new ArrayList<>(before.subList(random.nextInt(3), before.size()));
      after.addAll(randomPairs(random, 2));
      var unaccepted = new ArrayList<>(after);
      unaccepted.removeIf(
          p -> baseline.accepted.contains(new Baseline.Pair(p.getKey(), p.getValue())));
      boolean avoids = !onCycles(unaccepted).isEmpty();
      boolean grows = !tangled(before).containsAll(tangled(after));
      verdicts.add(List.of(avoids, grows));

      Dependencies found = imports(after);
      BaselineCheck check = baseline.check(found);
      assertThat(check.passed()).isEqualTo(!avoids && !grows);
      for (int[] cycle : check.newCycles()) {
        for (int i = 0; i < cycle.length; i++) {
          assertThat(found.graph().to(cycle[i]))
              .isEqualTo(found.graph().from(cycle[(i + 1) % cycle.length]));
        }
      }
      var fix =
          IntStream.of(new Breaches(baseline, found).fix()).mapToObj(a -> pair(found, a)).toList();
      if (avoids && !grows) {
        assertThat(fix).noneMatch(before::contains);
      }
      after.removeAll(fix);
      assertThat(baseline.check(imports(after)).passed()).isTrue();
    }
    assertThat(verdicts).hasSize(4);
  }

  @Test
  void aGapOrAnotherLevelLetsNoCheckPassAndNoBaselineBeMade() throws IOException {
    Files.write(folder.resolve("A.class"), classUsing(Opcodes.V17, 0));
    Dependencies part =
        Dependencies.reader().readModules(Map.of("a", List.of(folder), "b", List.of()));
    assertThat(Baseline.none().check(part).passed()).isFalse();
    assertThatThrownBy(() -> CycleAssertions.assertNoCycles(part))
        .hasMessageContaining("module b is not compiled");
    assertThatThrownBy(() -> baselineOf(part)).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> Baseline.none().check(part).tightened())
        .hasMessageContaining("module b");

    Baseline byClass = baselineOf(Dependencies.reader().level(Level.CLASS).read(List.of(folder)));
    assertThat(byClass.check(Dependencies.reader().read(List.of(folder))).summary())
        .contains("not all was checked", "--level class");
  }

  @Test
  void aPatternForAnotherModuleIsNoGapButATypoIs() throws IOException {
    Files.write(folder.resolve("A.class"), classUsing(Opcodes.V17, 0));
    Files.createFile(
        Files.createDirectories(folder.resolve("b/src/main/java/p1")).resolve("C.java"));
    DependencyReader reader = Dependencies.reader().root(folder).include(List.of("p0", "p1", "p9"));
    assertThat(reader.read(List.of(folder)).gaps()).hasSize(2);
    assertThat(reader.amongOtherModules().read(List.of(folder)).gaps())
        .singleElement()
        .asString()
        .contains("p9");
  }

  /** The source map is as kotlinc writes it for a call in line 4 to an inline function of p1.C. */
  @Test
  void aCallThatKotlinInlinedIsAReferenceAtItsLine() throws IOException {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(Opcodes.V17, 0, "p0/C", null, "java/lang/Object", null);
    writer.visitSource(
        "A.kt",
        "SMAP|A.kt|Kotlin|*S Kotlin|*F|+ 1 A.kt|p0/C|+ 2 B.kt|p1/C|*L|1#1,6:1|3#2,2:7|*S KotlinDebug|*F|+ 1 A.kt|p0/C|*L|4#1:7,2|*E|"
            .replace('|', '\n'));
    MethodVisitor code = writer.visitMethod(0, "run", "()V", null, null);
    for (int line : new int[] {4, 7, 8, 5}) {
      Label label = new Label();
      code.visitLabel(label);
      code.visitLineNumber(line, label);
      code.visitInsn(Opcodes.NOP);
    }
    Files.write(folder.resolve("A.class"), writer.toByteArray());
    Files.write(folder.resolve("B.class"), classUsing(Opcodes.V17, 1));
    assertThat(Dependencies.reader().read(List.of(folder)).references(0))
        .singleElement()
        .hasToString("p0.C.run(A.kt:4) calls p1.C");
  }

  @Test
  void everyUncutDependencyLeadsToALowerLayer() throws IOException {
    Random random = new Random(2);
    for (int round = 0; round < 40; round++) {
      Dependencies found = random(random);
      Solution solution = Arcbreak.solver().effort(0).solve(found.graph());
      List<List<String>> layers = found.layers(solution.cut());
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
  void theStepsDivideTheCutAndEachFreesWhatItSays() throws IOException {
    Random random = new Random(3);
    for (int round = 0; round < 60; round++) {
      Dependencies found = random(random);
      int[] cut = Arcbreak.solver().effort(0).solve(found.graph()).cut();
      Steps steps = new Steps(found, cut);
      var left = new ArrayList<>(pairs(found));
      List<Integer> taken = new ArrayList<>();
      for (Steps.Step step = steps.next(); step != null; step = steps.next()) {
        Set<String> freed = onCycles(left);
        Arrays.stream(step.arcs()).forEach(arc -> left.remove(pair(found, arc)));
        Arrays.stream(step.arcs()).forEach(taken::add);
        freed.removeAll(onCycles(left));
        assertThat(Arrays.stream(step.freed()).mapToObj(found.names()::get))
            .isNotEmpty()
            .hasSameElementsAs(freed);
      }
      assertThat(taken.stream().mapToInt(arc -> arc).sorted().toArray()).isEqualTo(cut);
    }
  }

  private static Set<String> onCycles(List<Map.Entry<String, String>> arcs) {
    return tangled(arcs).stream().map(Map.Entry::getKey).collect(Collectors.toSet());
  }

  /** The pairs of vertices that reach each other. */
  private static List<Map.Entry<String, String>> tangled(List<Map.Entry<String, String>> arcs) {
    Set<Map.Entry<String, String>> paths = new HashSet<>(arcs);
    for (int length = 0; length < 7; length++) {
      for (var path : List.copyOf(paths)) {
        arcs.stream()
            .filter(arc -> arc.getKey().equals(path.getValue()))
            .forEach(arc -> paths.add(Map.entry(path.getKey(), arc.getValue())));
      }
    }
    return paths.stream()
        .filter(path -> paths.contains(Map.entry(path.getValue(), path.getKey())))
        .toList();
  }

  @Test
  void theBriefTextOfALargeTangleFitsTwoScreens() throws IOException {
    Random random = new Random(4);
    for (int own = 0; own < 120; own++) {
      int[] used = random.ints(6, 0, 120).toArray();
      Files.write(folder.resolve(own + ".class"), classUsing(Opcodes.V17, own, used));
    }
    Dependencies found = Dependencies.reader().read(List.of(folder));
    Solution solution = Arcbreak.solver().effort(0).solve(found.graph());
    CutPlan plan = found.plan(solution);
    assertThat(plan.text().lines()).hasSizeLessThan(100).allMatch(line -> line.length() <= 110);
    assertThat(plan.verboseText().lines().filter(line -> line.startsWith("  cut ")))
        .hasSize(solution.cut().length);
  }

  /** The label {@code case p1.C.X} as javac 21 writes it, where only a string names the enum. */
  @Test
  void anEnumConstantInAPatternSwitchIsAReference() throws IOException {
    Handle invoke =
        new Handle(Opcodes.H_INVOKESTATIC, "java/lang/invoke/X", "invoke", "()V", false);
    BiFunction<String, Object[], ConstantDynamic> call =
        (type, arguments) -> {
          List<Object> all = new ArrayList<>(List.of(arguments));
          all.add(0, new Handle(Opcodes.H_INVOKESTATIC, type, "of", "()V", false));
          return new ConstantDynamic("invoke", "L" + type + ";", invoke, all.toArray());
        };
    Object type = call.apply("java/lang/constant/ClassDesc", new Object[] {"p1.C"});
    Object label = call.apply("java/lang/Enum$EnumDesc", new Object[] {type, "X"});
    ClassWriter writer = new ClassWriter(0);
    writer.visit(Opcodes.V21, 0, "p0/C", null, "java/lang/Object", null);
    writer
        .visitMethod(0, "pick", "()V", null, null)
        .visitInvokeDynamicInsn("typeSwitch", "(Ljava/lang/Object;I)I", invoke, label);
    Files.write(folder.resolve("A.class"), writer.toByteArray());
    Files.write(folder.resolve("B.class"), classUsing(Opcodes.V21, 1, 0));
    Dependencies found = Dependencies.reader().read(List.of(folder));
    assertThat(pairs(found)).containsExactly(Map.entry("p0", "p1"), Map.entry("p1", "p0"));
    assertThat(found.references(0)).singleElement().hasToString("p0.C.pick reads p1.C.X");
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
    assertThatThrownBy(() -> Dependencies.reader().read(List.of(folder)))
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
