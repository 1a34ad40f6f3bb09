package dev.arcbreak.app;

import static dev.arcbreak.app.Installation.HOME;
import static dev.arcbreak.app.Installation.matches;
import static dev.arcbreak.app.Installation.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Each example for Python and JavaScript prints the text that the manual shows under it. */
@Timeout(180)
@DisabledOnOs(OS.WINDOWS)
class OtherLanguagesTest {
  private static final String PAGE = "docs/python-javascript.md";

  @Test
  void python() throws Exception {
    String given = Objects.requireNonNullElse(System.getenv("PYTHON"), "python3");
    // The system's packages are often not those of the first python3 on the PATH.
    for (String python : List.of(given, "/usr/bin/python3")) {
      if (run("env", python, "-c", "import networkx, pandas").exit() == 0) {
        runExamples("python", python, "example.py");
        return;
      }
    }
    skip(
        "the Python examples: they need python3, or the program in PYTHON, with networkx and pandas");
  }

  @Test
  void javaScript() throws Exception {
    if (run("env", "node", "--version").exit() != 0) {
      skip("the JavaScript example: it needs node on the PATH");
    }
    runExamples("js", "node", "example.mjs");
  }

  private static void skip(String what) {
    System.err.println("Skipping " + what + ".");
    abort(what);
  }

  private static void runExamples(String language, String program, String file) throws Exception {
    List<String> examples = matches(PAGE, "(?s)```" + language + "\n(.*?)```");
    List<String> outputs = matches(PAGE, "(?s)```" + language + "\n.*?```text\n(.*?)```");
    assertThat(examples).isNotEmpty().hasSameSizeAs(outputs);
    for (int i = 0; i < examples.size(); i++) {
      Files.writeString(HOME.resolve(file), examples.get(i));
      assertThat(run(program, file).ok().out()).isEqualTo(outputs.get(i));
    }
  }
}
