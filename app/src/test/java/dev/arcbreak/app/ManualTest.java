package dev.arcbreak.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.arcbreak.app.Page.Block;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the examples of today's manual and of an earlier one, each page in a fresh copy of {@code
 * given/files}. An earlier example may stop working only with an upgrade step in the changelog.
 *
 * <p>A {@code console} block must print the lines that it shows, unless those begin with {@code
 * ...}; {@code $ cat FILE} there makes the file. A script must print the {@code text} block under
 * it.
 */
@Timeout(180)
@DisabledOnOs(OS.WINDOWS)
class ManualTest {
  private static final Path GIVEN = Path.of("src/test/resources/given").toAbsolutePath();

  /** Commands that build or install, and Spark's, which its own module runs. */
  private static final Pattern NOT_RUN = Pattern.compile("(mvn|npm|pip|java|release/|spark|cd ).*");

  /** Earlier commands that now print something else, and words of the upgrade step for each. */
  private static final Map<String, String> CHANGED =
      Map.of(
          "arcbreak rank league.csv",
          "--by upsets",
          "arcbreak solve graph.txt --json 2>/dev/null",
          "`detected`",
          "arcbreak solve keys.csv --keep-unless nullable=true --order - 2>/dev/null",
          "members of a tangle together");

  private static final Set<String> SCRIPTS_RUN = new HashSet<>();

  @TempDir static Path folder;
  private static Path work;
  private static String classPath;
  private static Process server;

  private record Run(int exit, String printed) {}

  @BeforeAll
  static void start() throws Exception {
    work = Files.createDirectory(folder.resolve("work"));
    Path app = folder.resolve("app");
    classPath = System.getProperty("java.class.path") + File.pathSeparator + app;
    JavaExamples.compile(GIVEN.resolve("app"), app, classPath);
    JavaExamples.compile(
        GIVEN.resolve("project"), folder.resolve("files/target/classes"), classPath);
    jar(app, "app.jar");
    jar(folder.resolve("files/target/classes"), "org.eclipse.jgit-7.8.0.jar");
    ok(
        "mkfifo ../queue; cp -R '%s' '%s' ../files; cp -R '%s'/* ../files"
            .formatted(
                GIVEN.resolve("bin/arcbreak"),
                Path.of("../examples").toAbsolutePath(),
                GIVEN.resolve("files")));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    server =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                classPath,
                ExampleServer.class.getName(),
                "../queue")
            .directory(work.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("server.log").toFile())
            .start();
  }

  private static void jar(Path classes, String name) {
    String jar = folder.resolve("files").resolve(name).toString();
    ToolProvider tool = ToolProvider.findFirst("jar").orElseThrow();
    assertThat(tool.run(System.out, System.err, "cf", jar, "-C", classes.toString(), ".")).isZero();
  }

  @AfterAll
  static void stop() throws InterruptedException {
    server.destroyForcibly().waitFor();
  }

  static List<Page> pages() throws IOException {
    return Stream.concat(Page.today().stream(), Page.in(Page.EARLIER).stream())
        .filter(page -> !page.blocks().isEmpty())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theExamplesWork(Page page) throws Exception {
    ok("rm -rf ./*; cp -R ../files/* .");
    List<Block> blocks = page.blocks();
    List<String> java = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      String text = blocks.get(i).text();
      boolean showsOutput = i + 1 < blocks.size() && blocks.get(i + 1).language().equals("text");
      String output = showsOutput ? blocks.get(i + 1).text() : "";
      switch (blocks.get(i).language()) {
        case "console" -> runSession(text, page.isEarlier());
        case "sh" -> runCommands(text);
        case "java" -> java.add(text);
        case "python" -> runScript(python(), "example.py", text, output);
        case "js" -> {
          // The examples of the JavaScript package are run by its own module.
          if (text.contains("node:child_process")) {
            assumeTrue(run("node --version").exit() == 0, "this needs node on the PATH");
            runScript("node", "example.mjs", text, output);
          }
        }
        default -> {}
      }
    }
    // The modules spark and js have the libraries that their pages need, and run those.
    if (!java.isEmpty() && !page.file().toString().matches(".*(spark|layout-engines)\\.md")) {
      Path classes = Files.createTempDirectory(folder, "java");
      Files.writeString(classes.resolve("Example.java"), JavaExamples.source(page, java));
      JavaExamples.compile(classes, classes, classPath);
      ok("arcbreak " + ExampleServer.JAVA + " '" + classes + "'");
    }
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Page page : Page.today()) {
      for (MatchResult link : find("]\\((?!https?:)([^)#]*)#?([^)]*)\\)", page.text())) {
        Path target =
            link.group(1).isEmpty() ? page.file() : page.file().resolveSibling(link.group(1));
        if (!Files.exists(target)
            || !(link.group(2).isEmpty() || anchorsOf(new Page(target)).contains(link.group(2)))) {
          broken.add(page + ": " + link.group());
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  private static List<String> anchorsOf(Page page) {
    return find("(?m)^#+ (.*)", page.text()).stream()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d _-]", ""))
        .map(words -> words.replace(' ', '-'))
        .toList();
  }

  private static void runSession(String session, boolean isEarlier) throws Exception {
    for (MatchResult step : find("(?ms)^\\$ (.*?)(?<!\\\\)\n(.*?)(?=^\\$ |\\z)", session)) {
      String command = step.group(1);
      String shown = step.group(2);
      if (command.matches("cat \\S+")) {
        Files.writeString(work.resolve(command.substring("cat ".length())), shown);
      } else if (!NOT_RUN.matcher(command).lookingAt()) {
        Run run = run(command);
        // An example may show a refusal, which begins with the program's name.
        if (!shown.matches("(?ms).*^arcbreak: .*")) {
          assertDone(command, run);
        }
        String upgradeStep = isEarlier ? CHANGED.get(command) : null;
        if (upgradeStep != null) {
          assertThat(Path.of("../CHANGELOG.md")).content().contains(upgradeStep);
        } else if (!shown.isEmpty() && !shown.startsWith("...")) {
          // Since an earlier release, a line of JSON may have gained fields.
          Pattern gaps = Pattern.compile(isEarlier ? "[\\s,{}]+" : "\n( *\\.\\.\\.\n)?");
          assertThat(gaps.split(run.printed())).as(command).containsSubsequence(gaps.split(shown));
        }
      }
    }
  }

  private static void runCommands(String lines) throws Exception {
    for (String command : lines.replace("\\\n", " ").lines().toList()) {
      if (!NOT_RUN.matcher(command).lookingAt()) {
        // Smaller and shorter, so that the test is quick.
        String quick =
            command
                .replaceAll("(--(?:vertices|arcs) \\d{3,})000\\b", "$1")
                .replaceAll("--time \\S+", "--time 200ms");
        assumeTrue(!quick.contains("| dot") || run("dot -V").exit() == 0, "this needs Graphviz");
        assertDone(command, run(quick));
      }
    }
  }

  /** The stand-ins exit 1 where they found a cycle. */
  private static void assertDone(String command, Run run) {
    int worst = command.matches(".*arcbreak (acyclic|tsort).*") ? 1 : 0;
    assertThat(run.exit()).as("%s%n%s", command, run.printed()).isBetween(0, worst);
  }

  private static void runScript(String program, String file, String script, String output)
      throws Exception {
    if (SCRIPTS_RUN.add(script + output)) {
      Files.writeString(work.resolve(file), script);
      assertThat(ok(program + " " + file + " 2>errors || { cat errors; false; }"))
          .isEqualTo(output);
    }
  }

  /** The system's packages are often not those of the first python3 on the PATH. */
  private static String python() throws Exception {
    String test =
        "import importlib.util as u, sys; sys.exit(not (u.find_spec(\"networkx\") and u.find_spec(\"pandas\")))";
    Run found =
        run(
            "for p in \"${PYTHON:-python3}\" /usr/bin/python3; do \"$p\" -c '"
                + test
                + "' 2>/dev/null && echo \"$p\" && exit; done; false");
    assumeTrue(
        found.exit() == 0,
        "this needs python3, or the program in PYTHON, with networkx and pandas");
    return found.printed().strip();
  }

  private static String ok(String command) throws Exception {
    Run run = run(command);
    assertDone(command, run);
    return run.printed();
  }

  private static Run run(String command) throws Exception {
    ProcessBuilder shell = new ProcessBuilder("bash", "-o", "pipefail", "-c", command);
    shell.environment().put("CALLS", folder.toString());
    shell.environment().merge("PATH", GIVEN.resolve("bin") + ":", (rest, first) -> first + rest);
    Path printed = folder.resolve("printed");
    Process process =
        shell
            .directory(work.toFile())
            .redirectErrorStream(true)
            .redirectOutput(printed.toFile())
            .start();
    process.getOutputStream().close();
    return new Run(process.waitFor(), Files.readString(printed));
  }

  private static List<MatchResult> find(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }
}
