package dev.arcbreak.stream;

import dev.arcbreak.stream.dicut.DicutEstimator;
import dev.arcbreak.stream.rank.Ranker;
import dev.arcbreak.stream.source.RandomDigraph;
import dev.arcbreak.stream.source.RandomTournament;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A second process, which shares nothing with the tests but bytes. */
final class OtherJvm implements AutoCloseable {
  private static final int ARCS_LEFT = 500;

  private final Process process;

  private record Rest<S extends Serializable>(Pass<S> pass, S state, List<Arc> arcs)
      implements Serializable {
    S finish() {
      return ShardedRunner.feed(pass, state, arcs);
    }
  }

  private OtherJvm(Process process) {
    this.process = process;
  }

  static OtherJvm start(String heap, String job) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new OtherJvm(
        new ProcessBuilder(
                java,
                heap,
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                OtherJvm.class.getName(),
                job)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start());
  }

  /** A runner that begins each pass here, and has the other process finish it. */
  PassRunner finishing(List<Arc> arcs) {
    return new PassRunner() {
      @Override
      public <S extends Serializable> S run(Pass<S> pass) {
        int split = arcs.size() - ARCS_LEFT;
        S begun = ShardedRunner.feed(pass, pass.init(), arcs.subList(0, split));
        try {
          send(
              new Rest<>(pass, begun, new ArrayList<>(arcs.subList(split, arcs.size()))),
              process.getOutputStream());
          return receive(process.getInputStream());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    };
  }

  String output() throws IOException {
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }

  public static void main(String[] args) throws IOException {
    if (args[0].equals("large")) {
      runLargeInputs();
      return;
    }
    while (true) {
      send(OtherJvm.<Rest<?>>receive(System.in).finish(), System.out);
    }
  }

  /** The tournament takes 9 MB at one bit a pair, and the graph 12 MB at two ints an arc. */
  private static void runLargeInputs() {
    StreamOptions options = StreamOptions.defaults().memory(1 << 20).threads(1);
    ArcSource games = RandomTournament.noisy(12_000, 0.1, 1);
    System.out.println(
        Ranker.of(Ranker.Method.REFINE)
            .rank(games, options.memory(3 << 19).passes(2))
            .report()
            .algorithm());
    ArcSource graph = RandomDigraph.boundedDegree(1_000_000, 3, 1);
    for (String name :
        List.of("LOCAL_SAMPLED", "ONE_PASS", "RANDOM_ORDER", "OBLIVIOUS", "SAMPLE")) {
      DicutEstimator estimator = DicutEstimator.of(DicutEstimator.Method.valueOf(name));
      System.out.println(estimator.estimate(graph, options.passes(3)).report().algorithm());
    }
  }

  private static void send(Object object, OutputStream out) throws IOException {
    byte[] bytes = ShardedRunner.bytesOf(object);
    new DataOutputStream(out).writeInt(bytes.length);
    out.write(bytes);
    out.flush();
  }

  private static <T> T receive(InputStream in) throws IOException {
    return ShardedRunner.objectOf(in.readNBytes(new DataInputStream(in).readInt()));
  }
}
