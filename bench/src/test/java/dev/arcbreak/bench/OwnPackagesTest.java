package dev.arcbreak.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.deps.CycleAssertions;
import dev.arcbreak.deps.Dependencies;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Lives in the module that is built last. */
class OwnPackagesTest {
  @Test
  void arcbreakHasNoPackageCycle() throws IOException {
    Dependencies found = Dependencies.reader().readProject(Path.of(".."));
    assertThat(found.names()).contains("dev.arcbreak", "dev.arcbreak.cli");
    CycleAssertions.assertNoCycles(found);
  }
}
