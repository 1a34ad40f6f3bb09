package dev.arcbreak.io;

import static dev.arcbreak.io.Samples.arcs;
import static dev.arcbreak.io.Samples.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arcbreak.io.text.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "xz", "zst"})
  void compressionIsChosenByNameAndKnownByContent(String extension) throws IOException {
    Path file = folder.resolve("g.dot." + extension);
    GraphFiles.write(read("g", "a b 2\nb a\n"), new int[0], Treatment.REMOVE, file);
    byte[] bytes = Files.readAllBytes(file);
    assertThat(new String(bytes, ISO_8859_1)).doesNotStartWith("digraph");
    NamedGraph back = read("standard input", bytes);
    assertThat(back.format()).isEqualTo(Format.DOT);
    assertThat(arcs(back)).isEqualTo("a>b:2 b>a");
    assertThatThrownBy(() -> read("g", Arrays.copyOf(bytes, bytes.length - 9)))
        .hasMessageContaining("cut short");
  }

  @Test
  void aFailedWriteLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("g.txt"), "old");
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[1 << 20]);
          throw new IOException("disk full");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, failing)).hasMessageContaining("disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("g.txt");
  }

  /** Five nodes, as WebGraph 3.6.12 stores them. */
  private Path bvGraph(String sizes) throws IOException {
    Files.writeString(
        folder.resolve("web.properties"),
        "graphclass=it.unimi.dsi.webgraph.BVGraph\nversion=0\nwindowsize=7\nmaxrefcount=3\n"
            + "minintervallength=4\nzetak=3\ncompressionflags=\n"
            + sizes);
    return Files.write(folder.resolve("web.graph"), HexFormat.of().parseHex("7dc5daf172"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"web.graph", "web.properties", "web"})
  void aBvGraphGoesByEitherFileOrTheirName(String name) throws IOException {
    bvGraph("nodes=5\narcs=5\n");
    NamedGraph named = GraphFiles.read(folder.resolve(name));
    assertThat(arcs(named)).isEqualTo("0>1 0>2 1>2 2>0 3>3");
    assertThat(named.names()).hasSize(5);
  }

  @Test
  void aBvGraphIsNeverOverwritten() throws IOException {
    Path file = bvGraph("nodes=5\narcs=5\n");
    NamedGraph named = GraphFiles.read(file);
    assertThatThrownBy(() -> GraphFiles.write(named, new int[0], Treatment.REMOVE, file))
        .hasMessageContaining("only be read");
  }

  @Test
  void refusesABvGraphThatIsBrokenOrTooLarge() {
    assertThatThrownBy(() -> GraphFiles.read(bvGraph("nodes=9\narcs=7\n")))
        .hasMessageContainingAll("web.graph", "cut short");
    assertThatThrownBy(() -> GraphFiles.read(bvGraph("nodes=5\narcs=3738733648\n")))
        .hasMessageContainingAll("arcbreak stream", "Spark");
  }
}
