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

/** Each file gets its right answer or, where the list allows that, a refusal or a warning. */
class FilesThatPeopleBringTest {
  private static final Path FILES = Path.of("src/test/resources/files");

  @TempDir Path folder;

  static List<?> cases() throws IOException {
    return (List<?>) Cli.parse(Files.readString(FILES.resolve("expected.json")));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void isReadRightlyOrRefused(Map<String, Object> wanted) {
    Path file = FILES.resolve((String) wanted.get("file"));
    List<Object> arguments = new ArrayList<>((List<?>) wanted.get("command"));
    arguments.addAll(List.of(file, "--json"));
    Cli run = Cli.run(arguments.toArray());
    if (wanted.get("right").equals("refusal") || (run.exit() == 2 && wanted.containsKey("or"))) {
      run.failsWith(2, file.getFileName().toString());
      if ("refusal".equals(wanted.get("or"))) {
        assertThat(run.err()).doesNotContain("--unweighted");
      }
      return;
    }
    Map<String, Object> result = run.ok().json();
    if (!"warning".equals(wanted.get("or")) || ((List<?>) result.get("warnings")).isEmpty()) {
      ((Map<?, ?>) wanted.get("right"))
          .forEach(
              (field, value) ->
                  assertThat(rounded(result.get(field)))
                      .as("%s of %s", field, file)
                      .isEqualTo(rounded(value)));
    }
    Cli.withInput(run.out(), "verify", file, "-").ok();
  }

  /** The list spells weights as doubles. */
  private static Object rounded(Object value) {
    return value instanceof Number number ? (Object) number.doubleValue() : value;
  }

  @Test
  void aWarningIsShownRecordedOrFatalAndItsAdviceEndsIt() {
    Path file = FILES.resolve("timestamps.txt");
    Cli warned = Cli.run("solve", file, "--json").ok();
    assertThat(warned.err()).contains("warning: the weights in column 3 look like timestamps");
    assertThat((List<?>) warned.json().get("warnings")).hasSize(1);
    Cli.run("solve", file, "--strict").failsWith(2, "timestamps", "--unweighted");
    Cli.run("stream", "rank", file, "--strict").failsWith(2, "timestamps");
    assertThat(Cli.run("solve", file, "--strict", "--unweighted", "--json").ok().json())
        .containsEntry("weight", 2);
    Cli.run("solve", file, "--strict", "--weight", 3).ok();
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
