package dev.arcbreak.app;

import static dev.arcbreak.app.Installation.CHECKOUT;
import static dev.arcbreak.app.Installation.HOME;
import static dev.arcbreak.app.Installation.JAVA;
import static dev.arcbreak.app.Installation.matches;
import static dev.arcbreak.app.Installation.run;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.partitioningBy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.app.Installation.Run;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The launcher, the one jar and the module path, each in a process of its own. */
@Timeout(180)
@DisabledOnOs(OS.WINDOWS)
class WaysInTest {
  private static final String README = "release/contents/README.md";
  private static final String JAR = Path.of("target/arcbreak.jar").toAbsolutePath().toString();
  private static final String EXAMPLE = "examples/imports.txt";

  @Test
  void theArchivesReadmeIsTrueInsideIt() throws Exception {
    List<String> shown = matches(README, "(?s)```console\n\\$ (.*?)```").get(0).lines().toList();
    Run run = run("bash", "-c", shown.get(0)).ok();
    assertThat((run.out() + run.err()).lines()).isEqualTo(shown.subList(1, shown.size()));
    for (String link : matches(README, "]\\(([^)#]+)")) {
      Path home = link.equals("THIRD-PARTY.md") ? CHECKOUT.resolve("release/contents") : CHECKOUT;
      assertThat(home.resolve(link)).exists();
    }
  }

  @Test
  void theNoticesNameEveryLibrary() throws Exception {
    List<String> named = matches("release/contents/THIRD-PARTY.md", "`([^`]+)`");
    assertThat(List.of(HOME.resolve("lib").toFile().list()))
        .map(jar -> jar.replaceFirst("-[0-9][0-9.]*\\.jar$", ""))
        .filteredOn(name -> !name.matches("arcbreak-.*|ortools-(?!java).*"))
        .isNotEmpty()
        .isSubsetOf(named);
  }

  /** The shell makes the name from bytes, so that the locale of this test plays no part. */
  @Test
  void theLauncherOpensANameThatIsNotAsciiAndKeepsTheJvmQuiet() throws Exception {
    String script =
        """
        name=$(printf 'K\\303\\266ln')
        cp examples/imports.txt "$name"
        bin/arcbreak solve "$name" --all 2 --order order.csv.zst
        status=$?
        rm "$name"
        exit $status
        """;
    Run run = run(Map.of("LANG", "xx_XX.UTF-8"), "bash", "-c", script).ok();
    assertThat(run.err()).contains("optimal").doesNotContain("WARNING");
  }

  @Test
  void theLauncherWritesToStandardOutputByItsName() throws Exception {
    String solve = "bin/arcbreak solve " + EXAMPLE;
    run("bash", "-c", solve + " -o /dev/stdout > left.txt").ok();
    assertThat(HOME.resolve("left.txt")).hasContent(run("bash", "-c", solve + " -o -").out());
  }

  @Test
  void aClosedStandardInputGetsOneLine() throws Exception {
    Run run = run("bash", "-c", "bin/arcbreak solve - <&-");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("standard input");
  }

  @Test
  void theOneJarRunsWithItsNativeCodeAndItsFormats() throws Exception {
    Files.writeString(
        HOME.resolve("g.graphml"),
        "<graphml><graph edgedefault='directed'><node id='a'/><node id='b'/>"
            + "<edge source='a' target='b'/><edge source='b' target='a'/></graph></graphml>");
    assertThat(run(JAVA, "-jar", JAR, "solve", "g.graphml", "--all", "3", "--json").ok().out())
        .contains("\"allListed\": true");
    assertThat(run(JAVA, "-jar", JAR, "solve", EXAMPLE).ok().err()).doesNotContain("WARNING");
  }

  @Test
  void theModulePathResolves() throws Exception {
    // The name of OR-Tools' native jar is no module's name, so that jar goes on the class path.
    Map<Boolean, String> paths =
        Stream.of(HOME.resolve("lib").toFile().list())
            .collect(
                partitioningBy(
                    jar -> jar.matches("ortools-(?!java).*"),
                    mapping(jar -> "lib/" + jar, joining(File.pathSeparator))));
    Run run =
        run(
            JAVA,
            "--class-path",
            paths.get(true),
            "--module-path",
            paths.get(false),
            "--module",
            "dev.arcbreak.cli/dev.arcbreak.cli.Main",
            "solve",
            EXAMPLE,
            "--all",
            "2",
            "--output",
            "left.txt.zst",
            "--report",
            "page.html");
    assertThat(run.ok().err()).contains("optimal");
    assertThat(HOME.resolve("left.txt.zst")).isNotEmptyFile();
    assertThat(HOME.resolve("page.html")).content().contains("Cut 3 of 10 arcs");
  }
}
