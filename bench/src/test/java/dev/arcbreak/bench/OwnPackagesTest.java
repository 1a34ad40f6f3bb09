package dev.arcbreak.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lives in the module that is built last, where the classes of all others exist. */
class OwnPackagesTest {
  @Test
  void arcbreakHasNoPackageCycle(@TempDir Path folder) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("deps"));
    try (Stream<Path> modules = Files.list(Path.of(".."))) {
      modules
          .map(module -> module.resolve("target/classes"))
          .filter(Files::isDirectory)
          .forEach(classes -> arguments.add(classes.toString()));
    }
    assertThat(arguments).contains(Path.of("../core/target/classes").toString());
    Path noneAccepted = Files.writeString(folder.resolve("none.json"), "{\"cut\": []}");
    arguments.addAll(List.of("--baseline", noneAccepted.toString()));
    assertThat(Main.run(arguments.toArray(String[]::new)))
        .as("the exit code of deps, which has printed any cycle above")
        .isZero();
  }
}
