package dev.arcbreak.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arcbreak.io.text.AtomicFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A write that does not finish leaves the old file, and no temporary one. */
class DraftsTest {
  /** Ends its JVM in the middle of a write, as Ctrl-C would. */
  public static void main(String[] args) throws IOException {
    AtomicFile.write(Path.of(args[0]), out -> System.exit(3));
  }

  @Test
  void aFailedWriteLeavesNothing(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("g.txt"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      throw new IOException("disk full");
                    }))
        .hasMessageContaining("disk full");
    assertIsAloneAndOld(file, folder);
  }

  @Test
  void aJvmThatEndsDuringAWriteLeavesNothing(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("g.txt"), "old");
    String classes =
        System.getProperty("java.class.path")
            + File.pathSeparator
            + System.getProperty("jdk.module.path", "");
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Process child =
        new ProcessBuilder(
                java.toString(),
                "-cp",
                classes + File.pathSeparator + "target/test-classes",
                DraftsTest.class.getName(),
                file.toString())
            .start();
    assertThat(child.waitFor()).isEqualTo(3);
    assertIsAloneAndOld(file, folder);
  }

  private static void assertIsAloneAndOld(Path file, Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.toList()).isEqualTo(List.of(file));
    }
    assertThat(file).hasContent("old");
  }
}
