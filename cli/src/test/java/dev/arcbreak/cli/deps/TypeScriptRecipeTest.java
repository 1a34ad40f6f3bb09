package dev.arcbreak.cli.deps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.arcbreak.cli.Cli;
import dev.arcbreak.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Runs the manual's recipe with the real dependency-cruiser. */
@Timeout(300)
@DisabledOnOs(OS.WINDOWS)
class TypeScriptRecipeTest {
  private static final Path TOOLS = Path.of("target/node").toAbsolutePath();

  /** Inside the tools' folder, where npx finds them. */
  private final Path project = TOOLS.resolve("project");

  private record Run(int exit, String printed) {}

  private static Run bash(Path folder, String script) throws Exception {
    String arcbreak =
        "arcbreak() { \"$JAVA\" -XX:TieredStopAtLevel=1 " + Main.class.getName() + " \"$@\"; }\n";
    ProcessBuilder shell = new ProcessBuilder("bash", "-o", "pipefail", "-c", arcbreak + script);
    shell.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
    shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process process = shell.directory(folder.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), printed);
  }

  private static void assertExit(int exit, Run run) {
    assertThat(run.exit()).as(run.printed()).isEqualTo(exit);
  }

  private void installTools() throws Exception {
    assumeTrue(
        bash(Path.of("."), "command -v node && command -v npm").exit() == 0,
        "this needs node and npm on the PATH");
    Files.createDirectories(TOOLS);
    for (String name : List.of("package.json", "package-lock.json", "validate.cjs")) {
      Files.copy(Path.of("src/test/node", name), TOOLS.resolve(name), REPLACE_EXISTING);
    }
    assertExit(
        0,
        bash(
            TOOLS,
            "rm -rf project; npm install --prefer-offline --ignore-scripts --no-audit --no-fund"));
  }

  private void write(String file, String... lines) throws IOException {
    Files.createDirectories(project.resolve(file).getParent());
    Files.write(project.resolve(file), List.of(lines));
  }

  @Test
  void aNewCycleFailsAtItsLineWithValidSarif() throws Exception {
    installTools();
    String manual = Files.readString(Path.of("../docs/build.md"));
    List<String> recipe =
        manual
            .substring(manual.indexOf("## TypeScript"))
            .lines()
            .filter(line -> line.startsWith("imports"))
            .limit(3)
            .toList();
    write(
        "src/cart/view.ts",
        "import { name } from '../user/name';",
        "export const view = name;",
        "export type Cart = string;");
    write(
        "src/user/name.ts",
        "import type { Cart } from '../cart/view';",
        "export const name: Cart = 'x';");
    Run accepted = bash(project, recipe.get(0) + "\n" + recipe.get(1));
    assertExit(0, accepted);
    assertThat(accepted.printed()).contains("ignored 1 arc", "accepts 0 dependencies");

    write(
        "src/user/my page.ts",
        "// See '../cart/view'.",
        "",
        "export { view } from '../cart/view';");
    Run failed = bash(project, recipe.get(0) + "\n" + recipe.get(2));
    assertExit(1, failed);
    assertThat(failed.printed()).contains("src/user/my page.ts:3 uses src/cart/view.ts");
    assertThat(Sarifs.places(project.resolve("cycles.sarif")))
        .containsExactly("src/user/my%20page.ts:3");

    // Names without files, and no result at all, take other branches of the schema.
    Cli.withInput("a.b a.c\na.c a.b\n", "deps", "-", "--sarif", project.resolve("names.sarif"))
        .ok();
    Cli.withInput("a.b a.c\n", "deps", "-", "--sarif", project.resolve("empty.sarif")).ok();
    String validate = "node '" + TOOLS.resolve("validate.cjs") + "' ";
    assertExit(0, bash(project, validate + "*.sarif"));
    assertExit(
        1,
        bash(project, "sed 's/startLine/line/' cycles.sarif > bad.json; " + validate + "bad.json"));
  }
}
