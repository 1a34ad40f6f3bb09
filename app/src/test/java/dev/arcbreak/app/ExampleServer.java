package dev.arcbreak.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.cli.Main;
import java.io.BufferedReader;
import java.io.FileReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.RandomAccessFile;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;

/**
 * Runs the calls of {@code given/bin/arcbreak}. It is a process of its own because the examples
 * name files in the working directory, which a JVM cannot change.
 */
final class ExampleServer {
  /** In place of a command: runs the class {@code Example} of the folder that follows. */
  static final String JAVA = "--java";

  private ExampleServer() {}

  public static void main(String[] args) throws IOException {
    ProcessHandle.current().parent().orElseThrow().onExit().thenRun(() -> System.exit(0));
    // Held open for writing too, the pipe does not end between two calls.
    try (RandomAccessFile pipe = new RandomAccessFile(args[0], "rw");
        BufferedReader queue = new BufferedReader(new FileReader(pipe.getFD()))) {
      for (String call = queue.readLine(); call != null; call = queue.readLine()) {
        Files.writeString(Path.of(call, "exit"), serve(Path.of(call)) + "\n");
      }
    }
  }

  private static int serve(Path call) throws IOException {
    String[] words = Files.readAllLines(call.resolve("args")).toArray(String[]::new);
    try (InputStream in = Files.newInputStream(call.resolve("in"));
        PrintStream out = new PrintStream(call.resolve("out").toFile(), UTF_8);
        PrintStream err = new PrintStream(call.resolve("err").toFile(), UTF_8)) {
      System.setIn(in);
      System.setOut(out);
      System.setErr(Files.exists(call.resolve("merged")) ? out : err);
      return words[0].equals(JAVA) ? runClass(Path.of(words[1])) : Main.run(words);
    }
  }

  private static int runClass(Path folder) {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      ((Callable<?>) loader.loadClass("Example").getConstructor().newInstance()).call();
      return 0;
    } catch (Exception | AssertionError | LinkageError failure) {
      failure.printStackTrace(System.err);
      return 1;
    }
  }
}
