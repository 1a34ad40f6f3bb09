package dev.arcbreak.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each file gets its right answer or, where the list allows that, a question whose answers all run.
 */
class FilesThatPeopleBringTest {
  private static final Path FILES = Path.of("src/test/resources/files");

  @TempDir Path folder;

  static List<?> cases() throws IOException {
    return (List<?>) Cli.parse(Files.readString(FILES.resolve("expected.json")));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void isReadRightlyOrAskedAbout(Map<String, Object> wanted) {
    Path file = FILES.resolve((String) wanted.get("file"));
    List<Object> arguments = new ArrayList<>((List<?>) wanted.get("command"));
    arguments.addAll(List.of(file, "--json"));
    Cli run = Cli.run(arguments.toArray());
    String what = arguments + " said " + run.err();
    if (wanted.get("right").equals("refusal") || (run.exit() == 2 && wanted.containsKey("or"))) {
      assertThat(run.exit()).as(what).isEqualTo(2);
      run.failsWith(2, file.getFileName().toString());
      if (wanted.containsKey("or")) {
        assertThat(run.err()).as(what).doesNotContain("--unweighted");
      }
      run.offered().forEach(command -> verified(Cli.run(command.toArray()), file, command));
      return;
    }
    Map<String, Object> result = verified(run, file, arguments);
    ((Map<?, ?>) wanted.get("right"))
        .forEach(
            (field, value) ->
                assertThat(rounded(result.get(field)))
                    .as("%s of %s", field, what)
                    .isEqualTo(rounded(value)));
  }

  private static Map<String, Object> verified(Cli run, Path file, List<?> command) {
    assertThat(run.exit()).as("%s said %s", command, run.err()).isZero();
    if (!command.get(0).equals("stream")) {
      Cli check = Cli.withInput(run.out(), "verify", file, "-");
      assertThat(check.exit()).as("verify after %s said %s", command, check.err()).isZero();
    }
    return run.json();
  }

  /** The list spells weights as doubles. */
  private static Object rounded(Object value) {
    return value instanceof Number number ? (Object) number.doubleValue() : value;
  }

  @Test
  void aQuestionShowsTheRowsAndACommandForEachReading() {
    Path file = FILES.resolve("timestamps.txt");
    Cli asked = Cli.run("solve", file, "--json");
    asked.failsWith(2, "look like timestamps", "    1  2  3\n    1  2  1082040961\n");
    assertThat(asked.offered())
        .map(command -> Cli.run(command.toArray()).ok().json().get("weight"))
        .containsExactly(2, Cli.run("solve", file, "--weight", 3, "--json").json().get("weight"));
    Cli.run("stream", "rank", file).failsWith(2, "timestamps", "--weight none");
  }

  @Test
  void aKeptPairMayBeCalledAsAHeaderIs() throws IOException {
    Path keep = Files.writeString(folder.resolve("keep.txt"), "source target\n");
    String graph = "a b 1\nsource target 1\ntarget source 5\n";
    assertThat(Cli.withInput(graph, "solve", "-", "--keep", keep, "--json").ok().json())
        .containsEntry("weight", 5);
  }

  @Test
  void aColumnSaysWhichArcsToKeep() {
    String table = "from,to,weight,kind\na,b,1,fixed\nb,a,5,loose\n";
    assertThat(Cli.withInput(table, "solve", "-", "--keep-if", "kind=fixed", "--json").ok().json())
        .containsEntry("weight", 5);
  }
}
