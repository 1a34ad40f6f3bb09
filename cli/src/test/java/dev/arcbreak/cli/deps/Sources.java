package dev.arcbreak.cli.deps;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** Compiles and packs test inputs with the JDK's own tools. */
final class Sources {
  private static final Pattern TYPE = Pattern.compile("public (?:class|@interface) (\\w+)");

  private Sources() {}

  /** Compiles sources, each with one public type, into a new folder. */
  static Path compile(Path parent, String... sources) throws IOException {
    Path classes = Files.createTempDirectory(parent, "classes");
    List<Object> arguments =
        new ArrayList<>(
            List.of("-proc:none", "-g", "--release", 17, "-cp", classes, "-d", classes));
    for (String source : sources) {
      MatchResult type = TYPE.matcher(source).results().findFirst().orElseThrow();
      Path file = Files.createTempDirectory(parent, "src").resolve(type.group(1) + ".java");
      arguments.add(Files.writeString(file, source));
    }
    run("javac", arguments.toArray());
    return classes;
  }

  static Path jar(Path file, Object... contents) {
    List<Object> arguments = new ArrayList<>(List.of("--create", "--file", file));
    arguments.addAll(List.of(contents));
    run("jar", arguments.toArray());
    return file;
  }

  private static void run(String tool, Object... arguments) {
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said);
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    int status = ToolProvider.findFirst(tool).orElseThrow().run(out, out, words);
    assertThat(status).as(said.toString()).isZero();
  }
}
