package dev.arcbreak.io;

import static dev.arcbreak.io.Samples.arcs;
import static dev.arcbreak.io.Samples.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.AtomicFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPOutputStream;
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
  void aCompressedSourceIsClosed() throws Exception {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write("a b\nb a\n".getBytes(ISO_8859_1));
    }
    var closed = new CountDownLatch(1);
    var in =
        new ByteArrayInputStream(packed.toByteArray()) {
          @Override
          public void close() {
            closed.countDown();
          }
        };
    assertThat(arcs(GraphFiles.read(Source.of("g", in), ReadOptions.defaults())))
        .isEqualTo("a>b b>a");
    assertThat(closed.await(1, TimeUnit.MINUTES)).isTrue();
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

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "xz", "zst"})
  void aLaterMemberIsReadWholeOrRefused(String extension) throws IOException {
    Path file = folder.resolve("g.txt." + extension);
    GraphFiles.write(read("g", "a b\n"), new int[0], Treatment.REMOVE, file);
    byte[] one = Files.readAllBytes(file);
    byte[] two = Arrays.copyOf(one, 2 * one.length);
    System.arraycopy(one, 0, two, one.length, one.length);
    assertThat(arcs(read("g", two))).isEqualTo("a>b a>b");
    for (int at = one.length; at < two.length; at++) {
      byte[] cut = Arrays.copyOf(two, at + 1);
      if (cut.length < two.length) {
        assertThatThrownBy(() -> read("g", cut)).as("at " + at).hasMessageContaining("cut short");
      }
    }
    two[one.length] ^= 1;
    assertThatThrownBy(() -> read("g", two)).hasMessageContaining("damaged");
  }

  @Test
  void zstdThatTheLibraryCannotReadIsToBeDecompressedFirst() throws IOException {
    String frame = "28b52ffd04%s4100006120620a6220630ac753c6f0";
    assertThat(arcs(read("g", HexFormat.of().parseHex(frame.formatted("58")))))
        .isEqualTo("a>b b>c");
    byte[] ofPzstd = HexFormat.of().parseHex("502a4d1802000000abcd" + frame.formatted("58"));
    assertThatThrownBy(() -> read("g", ofPzstd)).hasMessageContaining("zstd -dc");
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1251", "UTF-16LE", "UTF-16BE", "KOI8-R"})
  void anEncodingThatNothingNamesIsAskedFor(String name) throws IOException {
    Charset encoding = Charset.forName(name);
    byte[] file = "a b\n\u041e\u043c a\n".getBytes(encoding);
    assertThatThrownBy(() -> read("g", file)).hasMessageContaining("--encoding");
    assertThat(
            arcs(GraphFiles.read(Source.of("g", file), ReadOptions.defaults().encoding(encoding))))
        .isEqualTo("a>b \u041e\u043c>a");
  }

  @Test
  void aReplacedFileKeepsItsOwnersAndItsDraftIsPrivate() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("unix"));
    Path file = Files.writeString(folder.resolve("g.txt"), "what was there before");
    Files.setAttribute(file, "unix:mode", 0640);
    if (Files.getAttribute(file, "unix:uid").equals(0)) {
      Files.setAttribute(file, "unix:uid", 1234);
      Files.setAttribute(file, "unix:gid", 5678);
    }
    Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");
    AtomicFile.write(
        file,
        out -> {
          File[] drafts = folder.toFile().listFiles(other -> !other.equals(file.toFile()));
          assertThat(drafts).hasSize(1);
          assertThat(Files.getPosixFilePermissions(drafts[0].toPath()))
              .allMatch(permission -> permission.name().startsWith("OWNER"));
          out.write('x');
        });
    assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
    assertThat(file).hasContent("x");
  }

  @Test
  void aChangedInputIsNotCopied() throws IOException {
    Path file = Files.writeString(folder.resolve("g.txt"), "a b\nb a\nb c\n");
    NamedGraph named = GraphFiles.read(file);
    Files.writeString(file, "a b\nb c\nb a\n");
    var out = new ByteArrayOutputStream();
    assertThatThrownBy(
            () -> GraphFiles.write(named, new int[] {1}, Treatment.REMOVE, Format.EDGES, out))
        .hasMessageContaining("has changed");
    assertThat(out.size()).isZero();
  }

  @Test
  void aLinkStaysThoughItsTargetIsYetToBeWritten() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.txt"), Path.of("real.txt"));
    GraphFiles.write(read("g", "a b\n"), new int[0], Treatment.REMOVE, link);
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("real.txt")).hasContent("a b");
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
