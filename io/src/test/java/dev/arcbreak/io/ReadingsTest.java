package dev.arcbreak.io;

import static dev.arcbreak.io.Samples.arcs;
import static dev.arcbreak.io.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as tools and people write them, each with its right arcs, question or refusal. */
class ReadingsTest {
  record Sample(String name, ReadOptions options, String outcome, String text) {
    static Sample of(String block) {
      String[] sides = block.substring(0, block.indexOf('\n')).split(" => ", 2);
      String[] words = sides[0].split(" ");
      Map<String, String> options = new HashMap<>();
      Arrays.stream(words)
          .skip(1)
          .map(word -> word.split("="))
          .forEach(pair -> options.put(pair[0], pair[1]));
      return new Sample(
          words[0], ReadOptions.of(options), sides[1], block.substring(block.indexOf('\n') + 1));
    }

    boolean isRefused() {
      return outcome.startsWith("refused: ");
    }

    boolean isAskedAbout() {
      return outcome.startsWith("asks: ");
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static List<Sample> samples() throws IOException {
    String all = Files.readString(Path.of("src/test/resources/readings.txt"));
    return Arrays.stream(all.split("(?m)^=== ")).skip(1).map(Sample::of).toList();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void readsRightlyOrSaysSo(Sample sample) throws IOException {
    if (sample.isRefused()) {
      assertThatThrownBy(() -> read(sample.name, sample.text, sample.options), sample.name)
          .isInstanceOf(InputException.class)
          .hasMessageContaining(sample.outcome.substring("refused: ".length()));
      return;
    }
    ReadOptions options = sample.options;
    String expected = sample.outcome;
    if (sample.isAskedAbout()) {
      Question question =
          catchThrowableOfType(
              Question.class, () -> read(sample.name, sample.text, sample.options));
      assertThat(question).as(sample.name).isNotNull();
      String[] answer = sample.outcome.substring("asks: ".length()).split(" => ", 2);
      Map<String, ReadOptions> offered = new HashMap<>();
      for (Choice choice : question.choices()) {
        offered.put(String.join(" ", choice.flags()), options.with(choice.options()));
        read(sample.name, sample.text, options.with(choice.options()));
      }
      assertThat(offered.keySet()).as(sample.name).contains(answer[0]);
      options = offered.get(answer[0]);
      expected = answer[1];
    }
    NamedGraph named = read(sample.name, sample.text, options);
    assertThat(arcs(named)).as(sample.name).isEqualTo(expected.strip());
    assertThat(named.warnings()).as(sample.name).isEmpty();
    ReadOptions stored = ReadOptions.of(named.options().toMap());
    assertThat(arcs(read(sample.name, sample.text, stored))).as(sample.name).isEqualTo(arcs(named));
  }

  @ParameterizedTest
  @EnumSource(names = {"REMOVE", "REVERSE"})
  void aCopyHoldsTheEditedArcsOrIsRefused(Treatment treatment) throws IOException {
    int copies = 0;
    for (Sample sample :
        samples().stream().filter(some -> !some.isRefused() && !some.isAskedAbout()).toList()) {
      NamedGraph named = read(sample.name, sample.text, sample.options);
      int cut = named.graph().arcCount() - 1;
      if (cut < 2) {
        continue;
      }
      byte[] copy;
      try {
        copy = Samples.write(named, named.format(), treatment, cut);
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageEndingWith("instead");
        continue;
      }
      List<String> expected = new ArrayList<>();
      IntStream.range(0, treatment == Treatment.REMOVE ? cut : cut + 1)
          .forEach(arc -> expected.add(Samples.spell(named, arc, arc == cut)));
      NamedGraph back = GraphFiles.read(Source.of(sample.name, copy), named.options());
      assertThat(Samples.arcList(back))
          .as(sample.name)
          .containsExactlyInAnyOrderElementsOf(expected);
      copies++;
    }
    assertThat(copies).isGreaterThan(30);
  }

  @Test
  void linksFarBelowTheNodesOutrankTheirDependencies() throws IOException {
    String nodes =
        "{\"nodes\": [{\"id\": \"a\", \"deps\": [\"b\"]},"
            + " ".repeat(100_000)
            + "{\"id\": \"b\"}]";
    String links = ", \"links\": [{\"source\": \"b\", \"target\": \"a\"}]";
    assertThat(arcs(read("g.json", nodes + "}", ReadOptions.defaults()))).isEqualTo("a>b");
    assertThat(arcs(read("g.json", nodes + links + "}", ReadOptions.defaults()))).isEqualTo("b>a");
  }

  @Test
  void aTableWithNullsTakesFlags() throws IOException {
    assertThat(Samples.rewrite("g.csv", "from,to\na,b\nb,a\nc,NULL\n", Treatment.MARK, 1))
        .isEqualTo("from,to,cut\na,b,0\nb,a,1\nc,NULL,\n");
  }

  @Test
  void aCopyOfJsonRecordsKeepsTheirOtherFields() throws IOException {
    String lines = "{\"from\": 1, \"to\": \"b\", \"x\": [1]}\n{\"to\": 1, \"from\": \"b\"}\n";
    assertThat(Samples.rewrite("g", lines, Treatment.REMOVE, 0))
        .isEqualTo("{\"to\": 1, \"from\": \"b\"}\n");
    assertThat(Samples.rewrite("g", lines, Treatment.REVERSE, 0))
        .startsWith("{\"from\": \"b\", \"to\": 1, \"x\": [1]}\n");
    assertThat(Samples.rewrite("g", lines, Treatment.MARK, 1)).endsWith("\"b\", \"cut\": true}\n");
    String list = "[{\"caller\": 1, \"callee\": 2}, {\"caller\": 2, \"callee\": 1}]";
    assertThat(Samples.rewrite("g", list, Treatment.REMOVE, 1))
        .isEqualTo("[{\"caller\": 1, \"callee\": 2}]");
  }
}
