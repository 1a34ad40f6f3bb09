package dev.arcbreak.js;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Installs the packed file outside the checkout, and runs the checks of package.json there. */
@Timeout(300)
@DisabledOnOs(OS.WINDOWS)
class PackageTest {
  private static final String NODE_IS_RECENT =
      "process.exit(parseInt(process.versions.node) < 20 ? 1 : 0)";

  @TempDir static Path home;

  @BeforeAll
  static void install() throws Exception {
    if (run(home, "node", "-e", NODE_IS_RECENT) != 0 || run(home, "npm", "--version") != 0) {
      System.err.println(
          "Skipping the npm package's tests: they need Node 20 and npm on the PATH.");
      abort();
    }
    for (String part :
        List.of("package.json", "package-lock.json", "biome.json", "tsconfig.json", "src")) {
      copy("js/" + part);
    }
    copy("docs/layout-engines.md");
    copy("docs/python-javascript.md");
    npm(
        "install",
        "--no-save",
        "--prefer-offline",
        "--no-audit",
        System.getProperty("npm.package"));
  }

  @Test
  void isFormattedAndLinted() throws Exception {
    npm("run", "lint");
  }

  @Test
  void typesCheck() throws Exception {
    npm("run", "types");
  }

  @Test
  void passesItsTests() throws Exception {
    Path target = Files.createDirectories(home.resolve("js/target"));
    Files.writeString(target.resolve("cases.json"), Cases.json());
    npm("test");
  }

  private static void copy(String part) throws IOException {
    Path root = Path.of("..");
    try (Stream<Path> files = Files.walk(root.resolve(part))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = home.resolve(root.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  private static void npm(String... arguments) throws Exception {
    int exit = run(home.resolve("js"), "npm", arguments);
    assertThat(exit).withFailMessage("%s", Files.readString(home.resolve("log"))).isZero();
  }

  /** Through env, a missing program is an exit code too. */
  private static int run(Path folder, String program, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("env", program));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(home.resolve("log").toFile())
        .start()
        .waitFor();
  }
}
