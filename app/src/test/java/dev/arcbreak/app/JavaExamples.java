package dev.arcbreak.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Makes one class of a page's Java blocks, which asserts the values that their comments show. */
final class JavaExamples {
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");
  private static final Pattern SHOWN_VALUE =
      Pattern.compile(
          "(?m)^(?:System.out.println)?([\\w(][^=;\n]*); +// (\\[.*]|(?:true|false|\\d+)(?=[:;]|$))");

  /** What a block takes for granted if it holds the key. */
  private static final Map<String, String> GIVEN =
      Map.of(
          "FeedbackArcSet.of(graph)",
          """
          var graph = new DefaultDirectedGraph<String, DefaultEdge>(DefaultEdge.class);
          Graphs.addEdgeWithVertices(graph, "a", "b");
          Graphs.addEdgeWithVertices(graph, "b", "a");
          """,
          "results.forEach",
          "record Game(int winner, int loser) {} var results = List.of(new Game(0, 1));");

  private static final String CLASS =
      """
      import com.acme.shop.App;
      import java.io.*;
      import java.nio.file.*;
      import java.time.*;
      import java.util.*;
      import java.util.concurrent.*;
      import org.jgrapht.Graphs;
      import org.jgrapht.graph.*;
      %s
      public class Example implements Callable<Void> {
        static Digraph graph = Digraph.builder().addArc(0, 1).addArc(1, 0).build();

        static void shows(Object value, String shown) {
          String text = value instanceof int[] ids ? Arrays.toString(ids) : value.toString();
          org.assertj.core.api.Assertions.assertThat(text).isEqualTo(shown);
        }

        public Void call() throws Exception {
          %s
          return null;
        }
      }
      """;

  private JavaExamples() {}

  /** A block sees the variables of those above it, and may declare the same names again. */
  static String source(Page page, List<String> blocks) throws IOException {
    StringBuilder imports = new StringBuilder(importsFor(page));
    StringBuilder body = new StringBuilder();
    for (String block : blocks) {
      IMPORT.matcher(block).results().forEach(line -> imports.append(line.group()).append('\n'));
      body.append("new Object() { void run() throws Exception {\n");
      GIVEN.forEach((key, given) -> body.append(block.contains(key) ? given : ""));
      String code = IMPORT.matcher(block).replaceAll("").replaceAll("@Test\nvoid \\w+\\(\\)", "");
      body.append(SHOWN_VALUE.matcher(code).replaceAll("shows($1, \"$2\"); //"));
    }
    return CLASS.formatted(imports, body + "}}.run();\n".repeat(blocks.size()));
  }

  /**
   * An earlier page gets the types that its manual named, and today's gets all that is exported.
   */
  private static String importsFor(Page page) throws IOException {
    List<String> names = page.isEarlier() ? typesNamedEarlier() : exportedPackages();
    // Rankings in memory and of streams have types of the same names.
    String other =
        page.toString().contains("stream") ? "dev.arcbreak.rank." : "dev.arcbreak.stream.";
    return names.stream()
        .filter(name -> !name.startsWith(other))
        .map(name -> "import " + name + ";\n")
        .collect(joining());
  }

  private static List<String> typesNamedEarlier() throws IOException {
    return Files.readAllLines(Page.EARLIER.resolve("types.txt"));
  }

  private static List<String> exportedPackages() throws IOException {
    List<String> packages = new ArrayList<>();
    for (File module : new File("..").listFiles()) {
      Path descriptor = module.toPath().resolve("src/main/java/module-info.java");
      if (Files.exists(descriptor)) {
        Pattern.compile("exports ([\\w.]+);")
            .matcher(Files.readString(descriptor))
            .results()
            .forEach(exported -> packages.add(exported.group(1) + ".*"));
      }
    }
    return packages;
  }

  /** Compiles all sources under a folder. */
  static void compile(Path sources, Path classes, String classPath) throws IOException {
    List<String> args =
        new ArrayList<>(List.of("-proc:none", "-d", classes.toString(), "-cp", classPath));
    try (Stream<Path> files = Files.walk(sources)) {
      files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(args::add);
    }
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    int exit =
        ToolProvider.getSystemJavaCompiler().run(null, said, said, args.toArray(String[]::new));
    assertThat(exit).as("%s", said).isZero();
  }
}
