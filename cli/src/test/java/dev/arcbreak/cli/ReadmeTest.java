package dev.arcbreak.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's examples print what it shows, and the manual's links lead somewhere. */
class ReadmeTest {
  private static final Path ROOT = Path.of("..");

  @Test
  void theCommandPrintsWhatIsShown() throws IOException {
    List<String> shown = block("console").lines().toList();
    assertThat(shown.get(0)).startsWith("$ ./arcbreak ");
    Object[] words =
        Stream.of(shown.get(0).split(" "))
            .skip(2)
            .map(word -> word.contains("/") ? ROOT.resolve(word) : word)
            .toArray();
    Cli run = Cli.run(words).ok();
    assertThat((run.out() + run.err()).lines()).isEqualTo(shown.subList(1, shown.size()));
  }

  @Test
  void theJavaCallPrintsWhatItsCommentsSay(@TempDir Path folder) throws Exception {
    String code = block("java");
    Path source =
        Files.writeString(
            folder.resolve("Example.java"),
            """
            import dev.arcbreak.Arcbreak;
            import java.util.List;
            class Example { public static void main(String[] args) { %s } }
            """
                .formatted(code));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), source.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).lines())
        .isNotEmpty()
        .isEqualTo(matches("// (.*)", code));
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void everyLinkedFileExists() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      Stream<Path> pages = docs.filter(file -> file.toString().endsWith(".md"));
      for (Path page : Stream.concat(Stream.of(ROOT.resolve("README.md")), pages).toList()) {
        for (String link : matches("]\\((?!https?:)([^)#]+)", Files.readString(page))) {
          assertThat(page.resolveSibling(link)).as("a link in %s", page).exists();
        }
      }
    }
  }

  private static String block(String language) throws IOException {
    String readme = Files.readString(ROOT.resolve("README.md"));
    List<String> blocks = matches("(?s)```" + language + "\\R(.*?)```", readme);
    assertThat(blocks).hasSize(1);
    return blocks.get(0);
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }
}
