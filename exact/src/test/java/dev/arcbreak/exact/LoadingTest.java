package dev.arcbreak.exact;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's program in a JVM of its own, with the jars arranged in several ways. */
class LoadingTest {
  private static final Predicate<String> NATIVE =
      entry -> entry.matches(".*ortools-(linux|darwin|win32)[^/\\\\]*");

  private static final Predicate<String> MODULE =
      entry -> entry.matches(".*(ortools-java|protobuf|jna|arcbreak-core|[/\\\\]classes$).*");

  private static final String PROGRAM =
      """
      public class User {
        public static void main(String[] args) {
          var graph = dev.arcbreak.Digraph.builder().addArc(0, 1).addArc(1, 0).build();
          var solver = dev.arcbreak.Arcbreak.solver();
          System.out.println("cut " + solver.solve(graph).weight());
          try {
            System.out.println("optima " + solver.allOptima(5).solve(graph).optima().size());
          } catch (UnsupportedOperationException e) {
            System.out.println(e.getMessage());
          }
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void theModulePathWorks() throws Exception {
    // A module without a descriptor must be a jar.
    Path jar = folder.resolve("dev.arcbreak.exact.jar");
    String own = Path.of("target/classes").toAbsolutePath().toString();
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(System.out, System.err, "--create", "--file", jar.toString(), "-C", own, ".");
    String modules = jar + File.pathSeparator + path(MODULE.and(entry -> !entry.equals(own)));
    assertThat(run("-p", modules, "--add-modules", "dev.arcbreak", "-cp", path(NATIVE)))
        .containsExactly("cut 1", "optima 2");
  }

  @Test
  void withoutTheNativeJarOnlyExactSolvingFails() throws Exception {
    assertSaysWhy(run("-cp", path(MODULE)));
  }

  @Test
  void withNowhereToUnpackOnlyExactSolvingFails() throws Exception {
    assertSaysWhy(
        run("-Djava.io.tmpdir=" + folder.resolve("absent"), "-cp", path(MODULE.or(NATIVE))));
  }

  private static void assertSaysWhy(List<String> lines) {
    assertThat(lines).hasSize(2).startsWith("cut 1");
    assertThat(lines.get(1)).contains("native code", "java.io.tmpdir");
  }

  private static String path(Predicate<String> wanted) {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(wanted)
        .collect(Collectors.joining(File.pathSeparator));
  }

  private List<String> run(String... options) throws IOException, InterruptedException {
    Path source = Files.writeString(folder.resolve("User.java"), PROGRAM);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:TieredStopAtLevel=1");
    command.addAll(List.of(options));
    command.add(source.toString());
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    // Newer JDKs warn of any native code, and of a missing temporary folder.
    return output.lines().filter(line -> !line.isBlank() && !line.startsWith("WARNING")).toList();
  }
}
