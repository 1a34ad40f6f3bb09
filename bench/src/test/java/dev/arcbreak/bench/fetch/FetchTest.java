package dev.arcbreak.bench.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.sun.net.httpserver.HttpServer;
import dev.arcbreak.Digraph;
import dev.arcbreak.bench.frame.Failure;
import dev.arcbreak.bench.frame.Tsv;
import dev.arcbreak.io.GraphFiles;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** Fetches only from a server that each test starts on this machine. */
class FetchTest {
  private static final String ARCS = "0 1\n0 2\n1 2\n2 0\n3 3\n";
  private static final String FINGERPRINT =
      Fingerprint.of(
          Digraph.builder()
              .addArc(0, 1)
              .addArc(0, 2)
              .addArc(1, 2)
              .addArc(2, 0)
              .addArc(3, 3)
              .build());

  @TempDir Path folder;
  private final Map<String, byte[]> served = new ConcurrentHashMap<>();
  private final AtomicInteger requests = new AtomicInteger();
  private HttpServer server;

  @BeforeEach
  void serve() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          byte[] body = served.get(exchange.getRequestURI().getPath().substring(1));
          exchange.sendResponseHeaders(body == null ? 404 : 200, body == null ? -1 : body.length);
          if (body != null) {
            exchange.getResponseBody().write(body);
          }
          exchange.close();
        });
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private void offer(String name, String text) {
    served.put(name, text.getBytes(UTF_8));
  }

  private String row(String file, String form, String name) {
    String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/" + name;
    return String.join("\t", file, "4", "5", FINGERPRINT, form, address) + "\n";
  }

  private void fetch(String rows, String... flags) throws Exception {
    Path manifest = folder.resolve("graphs.tsv");
    Files.writeString(manifest, "file\tvertices\tarcs\tfingerprint\tform\taddress\n" + rows);
    FetchTopic main = new FetchTopic();
    List<String> arguments = new ArrayList<>(List.of(flags));
    arguments.addAll(List.of(folder.resolve("data").toString(), "--manifest=" + manifest));
    new CommandLine(main).parseArgs(arguments.toArray(String[]::new));
    main.call();
  }

  @Test
  void fetchesEachFormOnce() throws Exception {
    offer("plain", "# Renumbered and shuffled\n7 7\n9 5\n5 6\n6 9\n5 9\n");
    offer("lists", "4 5\n1 2\n2\n0\n3\n");
    offer(
        "web.properties",
        "graphclass=it.unimi.dsi.webgraph.BVGraph\nversion=0\nwindowsize=7\nmaxrefcount=3\n"
            + "minintervallength=4\nzetak=3\ncompressionflags=\nnodes=5\narcs=5\n");
    served.put("web.graph", HexFormat.of().parseHex("7dc5daf172"));
    String rows =
        row("a/plain.txt", "copy", "plain")
            + row("a/lists.metis.gz", "lists-from-0", "lists")
            + row("b/web.txt.gz", "bvgraph", "web")
            + row("b/other.txt", "derived", "page");
    fetch(rows, "--offline");
    assertThat(requests).hasValue(0);
    fetch(rows);
    fetch(rows);
    assertThat(requests).hasValue(4);
    for (String file : List.of("a/plain.txt", "a/lists.metis.gz", "b/web.txt.gz")) {
      assertThat(GraphFiles.read(folder.resolve("data/" + file)).graph().arcCount()).isEqualTo(5);
    }
  }

  @Test
  void keepsNothingWrongAndGoesOnToTheNextGraph() throws IOException {
    offer("short", "0 1\n0 2\n");
    offer("turned", "1 0\n0 2\n1 2\n2 0\n3 3\n");
    offer("page", "<html>Moved</html>");
    offer("right", ARCS);
    String rows =
        row("short.txt", "copy", "short")
            + row("turned.txt", "copy", "turned")
            + row("absent.txt", "copy", "absent")
            + row("page.metis.gz", "lists-from-0", "page")
            + row("right.txt", "copy", "right");
    assertThatExceptionOfType(Failure.class)
        .isThrownBy(() -> fetch(rows))
        .withMessageStartingWith("4 of");
    try (var files = Files.list(folder.resolve("data"))) {
      assertThat(files).containsExactly(folder.resolve("data/right.txt"));
    }
  }

  @Test
  void leavesAWrongFileOfTheUsersAlone() throws IOException {
    offer("right", ARCS);
    Path mine = Files.createDirectory(folder.resolve("data")).resolve("right.txt");
    Files.writeString(mine, "a b\n");
    assertThatExceptionOfType(Failure.class)
        .isThrownBy(() -> fetch(row("right.txt", "copy", "right")));
    assertThat(mine).hasContent("a b");
  }

  @Test
  void theManifestSaysWhereEachGraphAndEachPublishedCutComesFrom() throws IOException {
    List<Tsv.Row> graphs = Tsv.read(Path.of("graphs.tsv"));
    assertThat(graphs).extracting(graph -> graph.text("file")).isNotEmpty().doesNotHaveDuplicates();
    for (Tsv.Row graph : graphs) {
      assertThat(graph.text("set")).isIn("unweighted", "weighted", "vertices");
      assertThat(graph.text("form")).isIn("copy", "bvgraph", "lists-from-0", "derived");
      assertThat(graph.text("address")).startsWith("http");
      assertThat(graph.has("madeBy")).isTrue();
      assertThat(graph.has("source")).isEqualTo(graph.has("published"));
    }
  }
}
